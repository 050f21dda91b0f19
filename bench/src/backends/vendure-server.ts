// Run with no port, it makes its tables and fills them. With one, it serves.
import {
  bootstrap,
  configureDefaultOrderProcess,
  DefaultLogger,
  dummyPaymentHandler,
  FastImporterService,
  LanguageCode,
  LogLevel,
  Populator,
  RequestContextService,
  StockLocationService,
  type VendureConfig,
} from '@vendure/core';
import { CONNECTIONS, ITEMS, STOCK_PER_ROW, TRUCK_IDS, truckName } from '../dataset.js';

const [port] = process.argv.slice(2);

const config: VendureConfig = {
  apiOptions: { hostname: '127.0.0.1', port: Number(port ?? 0) },
  authOptions: {
    tokenMethod: 'bearer',
    superadminCredentials: { identifier: 'admin', password: process.env.ADMIN_PASSWORD ?? '' },
  },
  dbConnectionOptions: {
    type: 'postgres',
    url: process.env.DATABASE_URL,
    synchronize: !port,
    poolSize: 3 * CONNECTIONS,
  },
  paymentOptions: { paymentMethodHandlers: [dummyPaymentHandler] },
  // A sale at a truck has no customer and no shipping, which spares two requests.
  orderOptions: {
    process: [
      configureDefaultOrderProcess({
        arrangingPaymentRequiresCustomer: false,
        arrangingPaymentRequiresShipping: false,
      }),
    ],
  },
  logger: new DefaultLogger({ level: LogLevel.Error }),
};

async function fill(): Promise<void> {
  const app = await bootstrap(config);
  await app.get(Populator).populateInitialData({
    defaultLanguage: LanguageCode.en,
    defaultZone: 'Americas',
    countries: [{ name: 'United States', code: 'US', zone: 'Americas' }],
    taxRates: [{ name: 'None', percentage: 0 }],
    shippingMethods: [],
    paymentMethods: [
      {
        name: 'cash',
        handler: {
          code: dummyPaymentHandler.code,
          arguments: [{ name: 'automaticSettle', value: 'true' }],
        },
      },
    ],
    collections: [],
  });

  const context = await app.get(RequestContextService).create({ apiType: 'admin' });
  const locations = app.get(StockLocationService);
  // It starts with one location.
  await locations.update(context, { id: 1, name: truckName(1) });
  for (const id of TRUCK_IDS.slice(1)) await locations.create(context, { name: truckName(id) });

  const importer = app.get(FastImporterService);
  await importer.initialize();
  for (const { id, name, cents, truckIds } of ITEMS) {
    const translations = [
      { languageCode: LanguageCode.en, name, slug: `item-${id}`, description: '' },
    ];
    await importer.createProductVariant({
      productId: await importer.createProduct({ translations }),
      translations,
      sku: String(id),
      price: cents,
      taxCategoryId: 1,
      stockLevels: truckIds.map((stockLocationId) => ({
        stockLocationId,
        stockOnHand: STOCK_PER_ROW,
      })),
    });
  }
  await app.close();
}

await (port ? bootstrap(config) : fill());
