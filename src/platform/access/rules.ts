import { Extensions } from 'type-graphql';
import type { Context } from '../context.js';
import { Access, isAdmin, managedVendorId } from './caller.js';

/** Who may use a field. Which rows they then see or change is up to each table's policy. */
export interface AccessRule<Parent = never, Result = boolean | Promise<boolean>> {
  /** Completes "This is for …". */
  readonly who: string;
  readonly allows: (context: Context, parent: Parent) => Result;
}

/** A rule that goes by the caller alone. */
type CallerRule = AccessRule<unknown, boolean>;

/** Whoever has got as far as the field. It is never checked, and so costs nothing. */
export const anyone: CallerRule = { who: 'anyone', allows: () => true };

export const signedIn: CallerRule = {
  who: 'a signed-in caller',
  allows: ({ caller }) => caller.access !== null,
};

export const usersOnly: CallerRule = {
  who: 'a signed-in person',
  allows: ({ caller }) => caller.userId !== null,
};

export const admins: CallerRule = { who: 'an admin', allows: ({ caller }) => isAdmin(caller) };

export const managers: CallerRule = {
  who: 'a manager or an admin',
  allows: ({ caller }) => isAdmin(caller) || caller.access === Access.MANAGER,
};

/** A key that could hand out access would outlive its own revocation. */
export const managerUsersOnly: CallerRule = {
  who: 'a manager or an admin, in person',
  allows: (context) => managers.allows(context, null) && usersOnly.allows(context, null),
};

export const staff: CallerRule = {
  who: "a vendor's staff or an admin",
  allows: ({ caller }) => isAdmin(caller) || caller.vendorId !== null,
};

/** For a field that is private to the vendor of its parent, and not for cashiers. */
export const vendorManagers: AccessRule<{ vendorId: string | null }> = {
  who: "that vendor's managers or an admin",
  allows: ({ caller }, { vendorId }) =>
    isAdmin(caller) || (vendorId !== null && vendorId === managedVendorId(caller)),
};

const AUDIENCES = { anyone, signedIn, staff };

/** Anyone, unless MARKETDAY_PRIVATE says otherwise. */
export const thePublic: CallerRule = {
  who: 'the public, unless the market is private',
  allows: (context) => AUDIENCES[context.config.audience].allows(context, null),
};

/**
 * States the rule of a field or, on a type, of those of its fields that have no resolver and no
 * rule of their own. A field with no rule is closed.
 */
export function Allow(rule: AccessRule): ClassDecorator & MethodDecorator & PropertyDecorator {
  return Extensions({ rule });
}
