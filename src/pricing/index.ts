// The arithmetic of an order. It imports nothing outside this folder, so a till can run it offline.
// Every amount is a bigint of minor units. docs/pricing.md has the rules.
export { divideRounded, min, percentOf, sum, type DecimalNumber } from './arithmetic.js';
export { PricingError, type PricingProblem } from './errors.js';
export type { Discount, AppliedDiscount } from './discounts.js';
export { priceOrder, type LineToPrice, type OrderToPrice } from './order.js';
export type { PricedLine, PricedOrder } from './order.js';
export { mainTender, type PaymentOffer } from './payments.js';
export { partOf, priceRefund, type PricedRefund, type RefundableOrder } from './refund.js';
export { isTaxed, type LineTax, type Rate } from './taxes.js';
export { paidOf, spendAll, type PaidLine, type TokenRules } from './tokens.js';
