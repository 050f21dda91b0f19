import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { EventList } from '../board/event-list.js';
import { formatAddress } from '../format.js';
import {
  Market,
  Markets,
  Vendors,
  type MarketFilter,
  type VendorFilter,
} from '../generated/operations.js';
import { usePaging, useSearch } from '../ui/lists.js';
import { Page, Section } from '../ui/page.js';
import { Empty, Loaded, NotFound } from '../ui/states.js';
import { summaryOf } from './vendor-page.js';

export function DirectoryPage(): ReactNode {
  const [search, nameField] = useSearch('Name');
  const [city, cityField] = useSearch('City');
  return (
    <Page
      title="Directory"
      subtitle="Find a market or a vendor."
      actions={
        <>
          {nameField}
          {cityField}
        </>
      }
    >
      <MarketList
        filter={{ search: search || undefined, city: city ? { contains: city } : undefined }}
      />
      {/* A vendor has no city of its own. */}
      {(search || !city) && (
        <VendorList filter={search ? { name: { contains: search } } : undefined} />
      )}
    </Page>
  );
}

export function MarketPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(Market, { variables: { id } })}>
      {({ market }) =>
        market ? (
          <Page title={market.name} subtitle={formatAddress(market)}>
            <VendorList filter={{ marketId: id }} />
            <Section title="Events" className="stack">
              <EventList linkTo="/events" filter={{ marketId: id }} />
            </Section>
          </Page>
        ) : (
          <NotFound what="market" />
        )
      }
    </Loaded>
  );
}

function MarketList({ filter }: { filter: MarketFilter }): ReactNode {
  const [count, more] = usePaging(12);
  return (
    <Section title="Markets" className="stack">
      <Loaded
        query={useQuery(Markets, {
          variables: { count, filter },
        })}
      >
        {({ markets }) => (
          <>
            <Cards
              path="/markets"
              none="No markets found."
              cards={markets.nodes.map((market) => ({ ...market, detail: formatAddress(market) }))}
            />
            {more(markets)}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function VendorList({ filter }: { filter?: VendorFilter }): ReactNode {
  const [count, more] = usePaging();
  return (
    <Section title="Vendors" className="stack">
      <Loaded query={useQuery(Vendors, { variables: { count, filter } })}>
        {({ vendors }) => (
          <>
            <Cards
              path="/vendors"
              none="No vendors found."
              cards={vendors.nodes.map((vendor) => ({ ...vendor, detail: summaryOf(vendor) }))}
            />
            {more(vendors)}
          </>
        )}
      </Loaded>
    </Section>
  );
}

interface CardsProps {
  readonly path: string;
  readonly none: string;
  readonly cards: readonly { id: string; name: string; detail: string }[];
}

function Cards({ path, none, cards }: CardsProps): ReactNode {
  if (cards.length === 0) return <Empty>{none}</Empty>;
  return (
    <ul className="cards">
      {cards.map(({ id, name, detail }) => (
        <li key={id}>
          <Link className="card" href={`${path}/${id}`}>
            <h3>{name}</h3>
            <p className="muted">{detail}</p>
          </Link>
        </li>
      ))}
    </ul>
  );
}
