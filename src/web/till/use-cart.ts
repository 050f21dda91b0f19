import { useMemo, useState } from 'react';
import { readCache, writeCache } from '../local-cache.js';
import { EMPTY_CART, onMenu, type Cart } from './cart.js';
import type { Menu } from './menu.js';
import type { Station } from './station.js';

interface Carts {
  readonly cart: Cart;
  readonly parked: readonly Cart[];
}

export interface CartState extends Carts {
  readonly update: (change: (cart: Cart) => Cart) => void;
  readonly park: (cart: Cart) => void;
  /** What is in the basket is parked in its place. */
  readonly takeUp: (index: number) => void;
  /** While a sale is in the outbox, a reload must not offer its cart again. */
  readonly hideFromReload: () => void;
}

/** The basket and the parked orders of one truck at one event. They outlast a reload. */
export function useCart({ event, truck }: Station, menu: Menu): CartState {
  const name = `carts ${event.id} ${truck.id}`;
  const [carts, setCarts] = useState(
    () => (readCache(name) as Carts | undefined) ?? { cart: EMPTY_CART, parked: [] },
  );
  const change = (make: (before: Carts) => Carts): void => {
    setCarts((before) => {
      const after = make(before);
      writeCache(name, after);
      return after;
    });
  };
  const withParked = (parked: readonly Cart[], cart: Cart) =>
    cart.lines.length === 0 ? parked : [...parked, cart];

  return {
    cart: useMemo(() => onMenu(carts.cart, menu), [carts.cart, menu]),
    parked: carts.parked,
    update(make) {
      change(({ cart, parked }) => ({ cart: make(cart), parked }));
    },
    park(cart) {
      change(({ parked }) => ({ cart: EMPTY_CART, parked: withParked(parked, cart) }));
    },
    takeUp(index) {
      change(({ cart, parked }) => ({
        cart: parked[index] ?? EMPTY_CART,
        parked: withParked(parked.toSpliced(index, 1), cart),
      }));
    },
    hideFromReload() {
      writeCache(name, { cart: EMPTY_CART, parked: carts.parked });
    },
  };
}
