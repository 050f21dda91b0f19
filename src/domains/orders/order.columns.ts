import type { DataSource } from 'typeorm';
import { binaryColumn, type BinaryColumn } from '../../platform/database/binary-rows.js';
import { nonNull } from '../../platform/values/collections.js';

const list = (names: string): string[] => names.trim().split(/\s+/);

/**
 * The tables that the SQL function `write_orders` takes rows of, in the order of its arguments.
 * Each has all of its columns, in the table's order. So a new column goes at the end of its list.
 */
export const COLUMNS: Record<string, readonly string[]> = {
  orders: list(`
    id number status eventId foodTruckId vendorId marketId customerId eventName truckName note
    gross discount tax tip rounding total change discounts placedAt recordedAt tillTime
    businessDate actor receiptToken`),
  order_lines: list(`
    id orderId itemId name unit quantity weight unitPrice note gross discount tax total
    modifiers discounts taxes`),
  refunds: list(`
    id orderId amount discount tax tip rounding refundedAt businessDate actor`),
  refund_lines: list(`
    id refundId orderLineId quantity discount tax total taxes`),
  stock_movements: list(`
    id kind foodTruckId vendorId itemId quantity note actor occurredAt recordedAt eventId`),
  invoices: list(`
    id vendorId customerId status businessDate isReceipt archived createdAt updatedAt`),
  invoice_items: list(`
    id invoiceId itemId quantity unitPrice createdAt updatedAt`),
  sales: list(`
    id kind amount quantity purchaseTime businessDate tender vendorId itemId foodTruckId eventId
    marketId movementId originalId actor invoiceId invoiceItemId importKey orderId orderLineId`),
  payments: list(`
    id orderId kind tender amount originalId refundId drawerId occurredAt recordedAt
    businessDate actor tokenProgramId paidLines`),
  idempotency_keys: list(`
    actor key fingerprint answer createdAt`),
};

let typedColumns: Map<string, BinaryColumn[]> | undefined;

/** The same, with the types that their entities declare. */
export function binaryColumnsByTable(dataSource: DataSource): ReadonlyMap<string, BinaryColumn[]> {
  const typed = (table: string, property: string): BinaryColumn => {
    const { type } = nonNull(dataSource.getMetadata(table).findColumnWithPropertyName(property));
    return binaryColumn(property, String(type));
  };
  return (typedColumns ??= new Map(
    Object.entries(COLUMNS).map(([table, names]) => [
      table,
      names.map((name) => typed(table, name)),
    ]),
  ));
}
