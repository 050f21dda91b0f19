import { Platform1797724800000 } from './1797724800000-platform.js';
import { Markets1797724801000 } from './1797724801000-markets.js';
import { Accounts1797724801500 } from './1797724801500-accounts.js';
import { Catalog1797724802000 } from './1797724802000-catalog.js';
import { Inventory1797724803000 } from './1797724803000-inventory.js';
import { Events1797724804000 } from './1797724804000-events.js';
import { Sales1797724805000 } from './1797724805000-sales.js';
import { Reports1797724805500 } from './1797724805500-reports.js';
import { Invoicing1797724805700 } from './1797724805700-invoicing.js';
import { Settlement1797724805800 } from './1797724805800-settlement.js';
import { Community1797724805900 } from './1797724805900-community.js';
import { Imports1797724806000 } from './1797724806000-imports.js';
import { Search1797811200000 } from './1797811200000-search.js';
import { SqlFiles1797811202000 } from './1797811202000-sql-files.js';
import { Menus1797811203000 } from './1797811203000-menus.js';
import { LateSales1797811204000 } from './1797811204000-late-sales.js';
import { Orders1797811205000 } from './1797811205000-orders.js';
import { Takings1797811206000 } from './1797811206000-takings.js';
import { SaleReferences1797811207000 } from './1797811207000-sale-references.js';
import { EventHours1797811208000 } from './1797811208000-event-hours.js';
import { TokenPrograms1797897600000 } from './1797897600000-token-programs.js';
import { FlaggedOrders1797897601000 } from './1797897601000-flagged-orders.js';
import { Books1797897602000 } from './1797897602000-books.js';
import { Mail1798070400000 } from './1798070400000-mail.js';
import { Seasons1798070401000 } from './1798070401000-seasons.js';
import { Pickups1798070402000 } from './1798070402000-pickups.js';
import { Webhooks1798070403000 } from './1798070403000-webhooks.js';
import { SellOuts1798070404000 } from './1798070404000-sell-outs.js';
import { FileImports1798156800000 } from './1798156800000-file-imports.js';
import { Merges1798156801000 } from './1798156801000-merges.js';
import { NextIds1798156802000 } from './1798156802000-next-ids.js';
import { AuditLog1798243200000 } from './1798243200000-audit-log.js';
import { Backups1798243201000 } from './1798243201000-backups.js';
import { TotalIndexes1798243202000 } from './1798243202000-total-indexes.js';
import { FigureCopies1798243203000 } from './1798243203000-figure-copies.js';
import { OrderWriter1798329600000 } from './1798329600000-order-writer.js';
import { JobQueue1799366400000 } from './1799366400000-job-queue.js';
import type { SqlMigration } from './sql-migration.js';

/** A released migration is never edited: change the database by adding one here. */
export const migrations: readonly (new () => SqlMigration)[] = [
  Platform1797724800000,
  Markets1797724801000,
  Accounts1797724801500,
  Catalog1797724802000,
  Inventory1797724803000,
  Events1797724804000,
  Sales1797724805000,
  Reports1797724805500,
  Invoicing1797724805700,
  Settlement1797724805800,
  Community1797724805900,
  Imports1797724806000,
  Search1797811200000,
  SqlFiles1797811202000,
  Menus1797811203000,
  LateSales1797811204000,
  Orders1797811205000,
  Takings1797811206000,
  SaleReferences1797811207000,
  EventHours1797811208000,
  TokenPrograms1797897600000,
  FlaggedOrders1797897601000,
  Books1797897602000,
  Mail1798070400000,
  Seasons1798070401000,
  Pickups1798070402000,
  Webhooks1798070403000,
  SellOuts1798070404000,
  FileImports1798156800000,
  Merges1798156801000,
  NextIds1798156802000,
  AuditLog1798243200000,
  Backups1798243201000,
  TotalIndexes1798243202000,
  FigureCopies1798243203000,
  OrderWriter1798329600000,
  JobQueue1799366400000,
];
