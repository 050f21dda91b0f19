// Sales that the server is not known to have. Each has an entry of its own in the browser's
// storage, so two tabs never write over each other's.
import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import type { OfflineOrderInput, Tender } from '../generated/operations.js';

// They differ, so that a tab of release 0.1.0 that is still open never takes an order for a basket.
const ORDER_PREFIX = 'marketday:order:';
const BASKET_PREFIX = 'marketday:sale:';

export interface Line {
  readonly itemId: string;
  readonly name: string;
  readonly quantity: number;
  readonly unitPrice: string;
}

/** Devices hold these across releases: add to them, and never change them. */
interface Waiting {
  readonly key: string;
  /** Keys belong to their sender, so no one else may send it. */
  readonly userId: string;
  readonly foodTruckId: string;
  readonly purchaseTime: string;
  readonly lines: readonly Line[];
  /** While the first try may still be waiting for its answer, in some tab. */
  readonly inFlightUntil?: number;
  /** Why the server would not record it. It then waits for a person. */
  readonly refusal?: string;
}

export interface WaitingOrder extends Waiting {
  readonly input: OfflineOrderInput;
}

/** What the till of release 0.1.0 stored. */
export interface WaitingBasket extends Waiting {
  readonly eventId: string;
  readonly tender: Tender;
}

export type WaitingSale = WaitingOrder | WaitingBasket;

export function isOrder(sale: WaitingSale): sale is WaitingOrder {
  return 'input' in sale;
}

/** Whether it waits for nothing but a connection. */
export function isDue({ refusal, inFlightUntil = 0 }: WaitingSale): boolean {
  return !refusal && inFlightUntil < Date.now();
}

const sales = makeVar(readAll());

function readAll(): readonly WaitingSale[] {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(ORDER_PREFIX) || key.startsWith(BASKET_PREFIX))
    .flatMap((key) => (JSON.parse(localStorage.getItem(key) ?? 'null') as WaitingSale | null) ?? [])
    .sort((a, b) => a.purchaseTime.localeCompare(b.purchaseTime));
}

function storageKeyOf(sale: WaitingSale): string {
  return (isOrder(sale) ? ORDER_PREFIX : BASKET_PREFIX) + sale.key;
}

function announce(): void {
  sales(readAll());
}

addEventListener('storage', announce);

export const outbox = {
  all: (): readonly WaitingSale[] => sales(),

  /** Throws if the device has no room. */
  put(sale: WaitingSale): void {
    localStorage.setItem(storageKeyOf(sale), JSON.stringify(sale));
    announce();
  },

  remove(sale: WaitingSale): void {
    localStorage.removeItem(storageKeyOf(sale));
    announce();
  },
};

export function useOutbox(): readonly WaitingSale[] {
  return useReactiveVar(sales);
}
