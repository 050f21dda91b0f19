import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { named, searched } from '../api/searches.js';
import { EventList } from '../board/event-list.js';
import { formatAddress, formatItemName, withUnit } from '../format.js';
import {
  Items,
  Market,
  Markets,
  Vendors,
  type ItemFilter,
  type MarketFilter,
  type VendorFilter,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { usePaging, useSearch } from '../ui/lists.js';
import { Page, Section } from '../ui/page.js';
import { Empty, Loaded, NotFound } from '../ui/states.js';
import { t } from './messages.js';
import { summaryOf } from './vendor-page.js';

/** A postal code has a digit in every country, and the name of a city seldom does. */
function placeFilter(place: string): MarketFilter {
  if (place === '') return {};
  return /\d/.test(place) ? { zip: { contains: place } } : { city: { contains: place } };
}

export function DirectoryPage(): ReactNode {
  const [words, nameField] = useSearch(common('name'));
  const [place, placeField] = useSearch(t('place'));
  return (
    <Page
      title={common('directory')}
      subtitle={t('intro')}
      actions={
        <>
          {nameField}
          {placeField}
        </>
      }
    >
      <MarketList filter={{ ...searched(words), ...placeFilter(place) }} />
      {/* A vendor has no place of its own. */}
      {(words || !place) && <VendorList filter={named(words)} />}
      {words && <ItemList filter={named(words)} />}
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
            <Section title={common('events')} className="stack">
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
    <Section title={t('markets')} className="stack">
      <Loaded
        query={useQuery(Markets, {
          variables: { count, filter },
        })}
      >
        {({ markets }) => (
          <>
            <Cards
              none={t('noMarkets')}
              cards={markets.nodes.map((market) => ({
                ...market,
                href: `/markets/${market.id}`,
                detail: formatAddress(market),
              }))}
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
    <Section title={t('vendors')} className="stack">
      <Loaded query={useQuery(Vendors, { variables: { count, filter } })}>
        {({ vendors }) => (
          <>
            <Cards
              none={t('noVendors')}
              cards={vendors.nodes.map((vendor) => ({
                ...vendor,
                href: `/vendors/${vendor.id}`,
                detail: summaryOf(vendor),
              }))}
            />
            {more(vendors)}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function ItemList({ filter }: { filter: ItemFilter }): ReactNode {
  const { money } = useViewer();
  const [count, more] = usePaging(12);
  return (
    <Section title={t('items')} className="stack">
      <Loaded query={useQuery(Items, { variables: { count, filter } })}>
        {({ items }) => (
          <>
            <Cards
              none={t('noItems')}
              cards={items.nodes.map(({ vendor, ...item }) => {
                const price = item.shelfPrice && withUnit(money(item.shelfPrice), item.unit);
                return {
                  id: item.id,
                  name: formatItemName(item),
                  href: vendor ? `/vendors/${vendor.id}` : undefined,
                  detail: [price, vendor?.name, vendor?.market?.name].filter(Boolean).join(' · '),
                };
              })}
            />
            {more(items)}
          </>
        )}
      </Loaded>
    </Section>
  );
}

interface Card {
  readonly id: string;
  readonly name: string;
  readonly detail: string;
  readonly href?: string;
}

function Cards({ none, cards }: { none: string; cards: readonly Card[] }): ReactNode {
  if (cards.length === 0) return <Empty>{none}</Empty>;
  return (
    <ul className="cards">
      {cards.map(({ id, name, detail, href }) => {
        const content = (
          <>
            <h3>{name}</h3>
            <p className="muted">{detail}</p>
          </>
        );
        return (
          <li key={id}>
            {href ? (
              <Link className="card" href={href}>
                {content}
              </Link>
            ) : (
              <div className="card">{content}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
