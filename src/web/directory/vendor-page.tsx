import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { byName, formatItemName } from '../format.js';
import { Vendor, type VendorCardFragment, type VendorQuery } from '../generated/operations.js';
import { Page, Section } from '../ui/page.js';
import { Empty, Loaded, NotFound } from '../ui/states.js';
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
            Checklists of {truck.name}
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
                <Posts
                  filter={{ vendorId: id }}
                  asVendor={hasAccess('CASHIER', vendor) ? id : undefined}
                />
              </div>
              <Reviews vendorId={id} />
            </div>
          </Page>
        );
      }}
    </Loaded>
  );
}

/** Its own items, and what its trucks carry of others'. */
function Menu({
  vendor: { items, foodTrucks },
}: {
  vendor: NonNullable<VendorQuery['vendor']>;
}): ReactNode {
  const { money } = useViewer();
  const carried = foodTrucks.flatMap(({ inventory }) => inventory.map(({ item }) => item));
  const menu = new Map(
    [...items.nodes, ...carried].filter(({ archived }) => !archived).map((item) => [item.id, item]),
  );
  return (
    <Section title="Menu">
      {menu.size === 0 && <Empty>Nothing is on the menu yet.</Empty>}
      <ul className="rows">
        {[...menu.values()].sort(byName).map((item) => (
          <li key={item.id} className="sale">
            <div>{formatItemName(item)}</div>
            <b>{item.shelfPrice && money(item.shelfPrice)}</b>
          </li>
        ))}
      </ul>
    </Section>
  );
}
