import { createClient, type Client } from 'graphql-ws';
import { SOCKET_URL, connectionParams } from '../session.js';

const PING_MS = 10_000;
const RETRY_MS = 2000;

let pongTimer: number | undefined;

/** It connects for the first subscription, and again whenever it is lost or falls silent. */
export const socket: Client = createClient({
  url: SOCKET_URL,
  connectionParams,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: () => new Promise((resolve) => setTimeout(resolve, RETRY_MS * (0.5 + Math.random()))),
  keepAlive: PING_MS,
  on: {
    ping(isFromServer) {
      if (!isFromServer)
        pongTimer = window.setTimeout(() => {
          socket.terminate();
        }, PING_MS);
    },
    pong(isFromServer) {
      if (isFromServer) clearTimeout(pongTimer);
    },
    closed() {
      clearTimeout(pongTimer);
    },
  },
});
