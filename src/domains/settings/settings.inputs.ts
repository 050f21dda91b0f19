import { InputType } from 'type-graphql';
import { Optional } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';

@InputType({ description: 'Changes to the settings. An omitted field stays as it is.' })
export class SettingsInput {
  @Optional(String, "The market's name, as receipts show it.")
  name?: string | null;

  @Optional(Money, 'The smallest coin, such as 0.05. Null stops rounding.')
  cashRounding?: Money | null;
}
