import { InputType } from 'type-graphql';
import { Optional } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { TruckWord } from './settings.entity.js';

@InputType({ description: 'Changes to the settings. An omitted field stays as it is.' })
export class SettingsInput {
  @Optional(String, "The market's name, as receipts show it.")
  name?: string | null;

  @Optional(Money, 'The smallest coin, such as 0.05. Null stops rounding.')
  cashRounding?: Money | null;

  @Optional(TruckWord, 'What pages call a FoodTruck.')
  truckWord?: TruckWord | null;

  @Optional(Boolean, "False closes stock levels to all but admins and the truck's own staff.")
  stockLevelsPublic?: boolean | null;
}
