import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Allow, anyone, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { childrenLoader, listRecords } from '../../platform/records/index.js';
import { Department, departments, Role, roles } from './group.entity.js';
import { staffDirectory, User } from './user.entity.js';

const EMPLOYEES = "Its people: all of them for an admin, and a manager's own staff for a manager.";

const employeesOfDepartment = childrenLoader(staffDirectory, 'departmentId');
const employeesOfRole = childrenLoader(staffDirectory, 'roleId');

@Resolver(() => Department)
export class DepartmentQueries {
  @Allow(staff)
  @Query(() => [Department], { description: 'Every department, oldest first.' })
  departments(@Ctx() context: Context): Promise<Department[]> {
    return listRecords(context, departments);
  }

  @Allow(anyone)
  @FieldResolver(() => [User], { description: EMPLOYEES })
  employees(@Ctx() context: Context, @Root() department: Department): Promise<User[]> {
    return employeesOfDepartment(context, department.id);
  }
}

@Resolver(() => Role)
export class RoleQueries {
  @Allow(staff)
  @Query(() => [Role], { description: 'Every role, oldest first.' })
  roles(@Ctx() context: Context): Promise<Role[]> {
    return listRecords(context, roles);
  }

  @Allow(anyone)
  @FieldResolver(() => [User], { description: EMPLOYEES })
  employees(@Ctx() context: Context, @Root() role: Role): Promise<User[]> {
    return employeesOfRole(context, role.id);
  }
}
