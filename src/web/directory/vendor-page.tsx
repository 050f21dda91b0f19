import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { byName, formatItemName, formatPrices } from '../format.js';
import {
  Vendor,
  type OfferFragment,
  type VendorCardFragment,
  type VendorQuery,
} from '../generated/operations.js';
import { Page, Section } from '../ui/page.js';
import { Empty, Loaded, NotFound } from '../ui/states.js';
import { t } from './messages.js';
import { Posts } from './posts.js';
import { Reviews } from './reviews.js';

export function summaryOf({ averageRating, priceLevel, market }: VendorCardFragment): string {
  const rating = averageRating && `★ ${Number(averageRating).toFixed(1)}`;
  return [rating, '$'.repeat(priceLevel ?? 0), market?.name].filter(Boolean).join(' · ');
}

export function VendorPage({ id }: { id: string }): ReactNode {
  const { hasAccess } = useViewer();
  return (
    <Loaded query={useQuery(Vendor, { variables: { id } })}>
      {({ vendor }) => {
        if (!vendor) return <NotFound what="vendor" />;
        const checklists = vendor.foodTrucks.map((truck) => (
          <Link key={truck.id} className="button" href={`/trucks/${truck.id}`}>
            {t('checklistsOf', { name: truck.name })}
          </Link>
        ));
        return (
          <Page
            title={vendor.name}
            subtitle={summaryOf(vendor)}
            actions={hasAccess('CASHIER', vendor) && checklists}
          >
            <div className="columns">
              <div className="stack">
                <Menu vendor={vendor} />
                <Posts filter={{ vendorId: id }} canWrite={hasAccess('CASHIER', vendor)} />
              </div>
              <Reviews vendorId={id} />
            </div>
          </Page>
        );
      }}
    </Loaded>
  );
}

/** What its trucks offer, at their prices, and its other items at theirs. */
function Menu({
  vendor: { items, foodTrucks },
}: {
  vendor: NonNullable<VendorQuery['vendor']>;
}): ReactNode {
  const { money } = useViewer();
  const entries = foodTrucks.flatMap(({ menu }) => menu);
  const offered = [...items.nodes, ...entries.map(({ item }) => item)];
  const menu = new Map(offered.filter(({ archived }) => !archived).map((item) => [item.id, item]));
  const pricesOf = ({ id, shelfPrice }: OfferFragment): (string | null)[] => {
    const prices = entries.filter(({ item }) => item.id === id).map(({ price }) => price);
    return prices.length > 0 ? prices : [shelfPrice];
  };
  return (
    <Section title={t('menu')}>
      {menu.size === 0 && <Empty>{t('emptyMenu')}</Empty>}
      <ul className="rows">
        {[...menu.values()].sort(byName).map((item) => (
          <li key={item.id} className="heading">
            <div>{formatItemName(item)}</div>
            <b>{formatPrices(pricesOf(item), item.unit, money)}</b>
          </li>
        ))}
      </ul>
    </Section>
  );
}
