import { isAdmin } from '../../platform/access/caller.js';
import { thePublic, type AccessRule } from '../../platform/access/rules.js';
import { areStockLevelsPublic } from '../settings/index.js';

/** A subscription's message says what the setting was, so that no subscriber has to read it. */
type Parent = { readonly levelsArePublic?: boolean } | undefined;

/** A total over all trucks, less one's own, gives the others' stock away. */
export const eventStockReaders: AccessRule<Parent> = {
  who: 'an admin while stock levels are private, and otherwise for whoever may see the event',
  allows: (context, parent) => {
    if (isAdmin(context.caller)) return true;
    if (!thePublic.allows(context, null)) return false;
    return parent?.levelsArePublic === true || areStockLevelsPublic(context);
  },
};
