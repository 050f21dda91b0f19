import type { Domain } from '../../platform/domain.js';
import { ApiKey } from './api-key.entity.js';
import { ApiKeyMutations } from './api-key.mutations.js';
import { ApiKeyQueries } from './api-key.queries.js';
import { Department, Role } from './group.entity.js';
import { departmentMutations, roleMutations } from './group.mutations.js';
import { DepartmentQueries, RoleQueries } from './group.queries.js';
import { Invitation } from './invitation.entity.js';
import { InvitationMutations } from './invitation.mutations.js';
import { InvitationQueries } from './invitation.queries.js';
import { FailedSignIns, Token } from './session.entity.js';
import { SessionMutations } from './session.mutations.js';
import { User } from './user.entity.js';
import { UserMutations } from './user.mutations.js';
import { UserQueries } from './user.queries.js';

export { actorFields } from './actor.queries.js';
export { adminTokenOf, authenticator, callerOf } from './session.callers.js';
export { hashToken, issueAdminLinkCode, issueAdminToken } from './session.tokens.js';
export { assignUser } from './user.access.js';
export { staffDirectory, User, users } from './user.entity.js';
export { resetPasswordOf } from './user.passwords.js';
export { createMember, currentUserId, userOfActor } from './user.service.js';

export const accountsDomain: Domain = {
  entities: [Department, Role, User, Token, FailedSignIns, ApiKey, Invitation],
  sqlFolder: 'src/domains/accounts/sql',
  resolvers: [
    ApiKeyQueries,
    DepartmentQueries,
    InvitationQueries,
    RoleQueries,
    UserQueries,
    ApiKeyMutations,
    departmentMutations,
    InvitationMutations,
    roleMutations,
    SessionMutations,
    UserMutations,
  ],
};
