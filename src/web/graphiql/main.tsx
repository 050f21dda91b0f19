import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { createClient } from 'graphql-ws';
import { createRoot } from 'react-dom/client';
import {
  fetchGraphQL,
  connectionParams,
  fetchSignedIn,
  signInFromLink,
  SOCKET_URL,
} from '../session.js';

const walkthrough = import.meta.glob<string>('../../../schema/operations/walkthrough/*.graphql', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const isLinkValid = await signInFromLink();
const me = (await fetchGraphQL<{ me: { name: string } | null }>('{ me { name } }'))?.me;
const notSignedIn = isLinkValid
  ? 'not signed in'
  : 'that link is used up: restart the server for a new one';
const signInStatus = me ? `signed in as ${me.name}` : notSignedIn;

createRoot(document.getElementById('root') ?? document.body).render(
  <GraphiQL
    brand={`Marketday: ${signInStatus}`}
    transport={createTransport({
      url: '/graphql',
      fetch: fetchSignedIn,
      subscriptionClient: createClient({
        url: SOCKET_URL,
        connectionParams,
      }),
      supportedMethods: ['POST'],
      enableIncrementalDelivery: false,
    })}
    defaultTabs={Object.values(walkthrough).map((query) => ({ query }))}
  />,
);
