import sql from 'sql-template-tag';
import { z } from 'zod';
import { nonNull } from '../../platform/values/collections.js';
import { transaction, type Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import { idempotencyKey, runOnce } from '../../platform/database/idempotency.js';
import {
  byId,
  byText,
  byTimestamps,
  byValue,
  createRecord,
  deleteRecord,
  filterToSql,
  pageOf,
  updateRecord,
  type Page,
  type PageArgs,
} from '../../platform/records/index.js';
import { validate } from '../../platform/values/validation.js';
import { openCardKey, type CardKey } from './card.key.js';
import { checkCard, digitsOfCard } from './card.rules.js';
import { changeBill, changeBillOf } from './invoice.service.js';
import { TransactionResult, transactions, type Transaction } from './transaction.entity.js';
import type {
  CreateTransactionInput,
  TransactionFilter,
  UpdateTransactionInput,
} from './transaction.inputs.js';

const resultRules = z.enum(TransactionResult).optional();

/** A node with the wrong key still does all that involves no number. */
function keyFor(
  context: Context,
  input?: { creditCardNumber?: string | null } | null,
): Promise<CardKey | null> {
  return input?.creditCardNumber == null ? Promise.resolve(null) : openCardKey(context);
}

export async function listTransactions(
  context: Context,
  page: PageArgs,
  filter?: TransactionFilter | null,
): Promise<Page<Transaction>> {
  const key = await keyFor(context, filter);
  const where = filterToSql(filter, {
    ...byTimestamps,
    invoiceId: byId('invoice_id'),
    result: byValue('result'),
    creditCardNumber: (number) =>
      number === null
        ? sql`credit_card_last_four IS NULL`
        : sql`credit_card_fingerprint = ${nonNull(key)(digitsOfCard(number))}`,
    creditCardLastFour: byText('credit_card_last_four'),
    creditCardExpirationDate: byText('credit_card_expiration_date'),
  });
  return pageOf(context, transactions, page, { where });
}

export async function createTransaction(
  outer: Context,
  input: CreateTransactionInput,
): Promise<Transaction> {
  const { invoiceId, result } = input;
  const key = validate(idempotencyKey, input.idempotencyKey, 'idempotencyKey');
  const values = { invoiceId, result, ...checkCard(input, await keyFor(outer, input)) };
  const create = (inner: Context): Promise<Transaction> =>
    changeBill(inner, { id: invoiceId, field: 'invoiceId' }, async (context) => {
      if (result === TransactionResult.SUCCESS) await assertUnpaid(context, invoiceId);
      return createRecord(context, transactions, values);
    });

  const created = await transaction(outer, (context) =>
    runOnce(context, { key, request: ['createTransaction', values] }, () => create(context)),
  );
  // A stored result has been through JSON.
  return {
    ...created,
    createdAt: new Date(created.createdAt),
    updatedAt: new Date(created.updatedAt),
  };
}

export async function updateTransaction(
  outer: Context,
  id: string,
  input: UpdateTransactionInput,
): Promise<Transaction> {
  const result = validate(resultRules, input.result, 'result');
  const changes = { result, ...checkCard(input, await keyFor(outer, input)) };
  return changeBillOf(outer, transactions, id, (context) =>
    updateRecord(context, transactions, id, async (earlier) => {
      if (result === TransactionResult.SUCCESS && earlier.result !== result)
        await assertUnpaid(context, earlier.invoiceId);
      return changes;
    }),
  );
}

export function deleteTransaction(outer: Context, id: string): Promise<string> {
  return changeBillOf(outer, transactions, id, (context) =>
    deleteRecord(context, transactions, id),
  );
}

/** Not a unique index, because imported invoices may have been paid twice. The bill's lock is held. */
async function assertUnpaid({ db }: Context, invoiceId: string): Promise<void> {
  const paid = await db.rows(sql`SELECT FROM paid_invoices WHERE invoice_id = ${invoiceId}`);
  if (paid.length > 0)
    throw new MarketError('CONFLICT', `Invoice ${invoiceId} is already paid`, 'result');
}
