import { useState, type ReactNode } from 'react';
import { PricingError, type PricedOrder } from '../../pricing/index.js';
import { useViewer } from '../account/viewer.js';
import { refresh } from '../api/client.js';
import { ApiError } from '../api/errors.js';
import { formatAmount } from '../decimals.js';
import { Empty } from '../ui/states.js';
import { Basket, type Outcome } from './basket.js';
import { EXACT_CASH, priceCart, type CurrencyRules, type Tendered } from './cart-price.js';
import { addLine, EMPTY_CART, newLine, replaceLine, type Cart, type CartLine } from './cart.js';
import { ItemDialog } from './item-dialog.js';
import { ItemGrid } from './item-grid.js';
import { LineDialog } from './line-dialog.js';
import { findByCode, needsDetails, type Menu, type MenuItem } from './menu.js';
import { t } from './messages.js';
import { OrderDialog } from './order-dialog.js';
import { useOutbox } from './outbox.js';
import { PayDialog } from './pay-dialog.js';
import { SoldDialog } from './receipt.js';
import { useScanner } from './scanner.js';
import { sell } from './selling.js';
import type { Station } from './station.js';
import { useCart } from './use-cart.js';

type OpenDialog =
  | { readonly kind: 'order' | 'pay' | 'sold' }
  | { readonly kind: 'line'; readonly line: CartLine; readonly isNew: boolean }
  | { readonly kind: 'item'; readonly item: MenuItem };

function unitsByItem(lines: readonly { itemId: string; quantity: number }[]): Map<string, number> {
  const units = new Map<string, number>();
  for (const { itemId, quantity } of lines) units.set(itemId, (units.get(itemId) ?? 0) + quantity);
  return units;
}

/** Returns null if a discount is too large. */
function priceInCash(cart: Cart, rules: CurrencyRules): PricedOrder | null {
  try {
    return priceCart(cart, EXACT_CASH, rules);
  } catch (error) {
    if (error instanceof PricingError) return null;
    throw error;
  }
}

/** The items to tap, and the sale that is being made of them. */
export function Counter({ station, menu }: { station: Station; menu: Menu }): ReactNode {
  const { me, digits } = useViewer();
  const state = useCart(station, menu);
  const { cart } = state;
  const rules = { digits, cashRounding: menu.cashRounding };
  const priced = priceInCash(cart, rules);
  const [outcome, setOutcome] = useState<Outcome>({});
  const [dialog, setDialog] = useState<OpenDialog>();
  const foodTruckId = station.truck.id;
  const unsent = useOutbox().flatMap((sale) =>
    sale.foodTruckId === foodTruckId ? sale.lines : [],
  );

  const open = (next: OpenDialog): void => {
    if (!outcome.isBusy) setDialog(next);
  };
  const close = (): void => {
    setDialog(undefined);
  };
  const change = (make: (before: Cart) => Cart): void => {
    if (outcome.isBusy) return;
    setOutcome({});
    state.update(make);
  };
  const add = (item: MenuItem): void => {
    const line = newLine(item);
    if (item.soldOut) open({ kind: 'item', item });
    else if (needsDetails(item)) open({ kind: 'line', line, isNew: true });
    else change((before) => addLine(before, line));
  };
  useScanner((code) => {
    const item = findByCode(menu, code);
    if (item) add(item);
    else if (!outcome.isBusy)
      setOutcome({ error: new ApiError(t('unknownCode', { code }), 'NOT_FOUND') });
  });

  const finish = async (tendered: Tendered): Promise<void> => {
    if (!me) return;
    const paid = priceCart(cart, tendered, rules);
    const total = formatAmount(paid.total, digits);
    close();
    setOutcome({ isBusy: true });
    state.hideFromReload();
    try {
      const eventId = station.event.id;
      const order = await sell(me.id, { eventId, foodTruckId, cart, tendered, rules, total });
      state.update(() => EMPTY_CART);
      setOutcome({ sold: { order, total, change: formatAmount(paid.change, digits) } });
      if (paid.change > 0n) setDialog({ kind: 'sold' });
    } catch (error) {
      state.update(() => cart);
      setOutcome({ error });
    }
    await refresh();
  };

  if (menu.items.length === 0) return <Empty>{t('emptyMenu')}</Empty>;
  return (
    <div className="counter">
      <ItemGrid
        menu={menu}
        chosen={unitsByItem(
          cart.lines.map(({ item, quantity }) => ({ itemId: item.id, quantity })),
        )}
        unsent={unitsByItem(unsent)}
        onAdd={add}
        onChange={(item) => {
          open({ kind: 'item', item });
        }}
      />
      <Basket
        cart={cart}
        priced={priced}
        parkedCount={state.parked.length}
        outcome={outcome}
        onEdit={(line) => {
          open({ kind: 'line', line, isNew: false });
        }}
        onOneFewer={(line) => {
          change((before) => replaceLine(before, { ...line, quantity: line.quantity - 1 }));
        }}
        onOpen={(kind) => {
          open({ kind });
        }}
        onExactCash={() => void finish(EXACT_CASH)}
      />
      {dialog?.kind === 'line' && (
        <LineDialog
          {...dialog}
          onSave={(line) => {
            change((before) => (dialog.isNew ? addLine : replaceLine)(before, line));
            close();
          }}
          onClose={close}
        />
      )}
      {dialog?.kind === 'item' && (
        <ItemDialog foodTruckId={foodTruckId} item={dialog.item} onClose={close} />
      )}
      {dialog?.kind === 'order' && <OrderDialog state={state} onClose={close} />}
      {dialog?.kind === 'pay' && priced && (
        <PayDialog cart={cart} rules={rules} onPaid={(paid) => void finish(paid)} onClose={close} />
      )}
      {dialog?.kind === 'sold' && outcome.sold && (
        <SoldDialog sold={outcome.sold} onClose={close} />
      )}
    </div>
  );
}
