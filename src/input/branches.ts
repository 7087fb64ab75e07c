// ajv reports every branch of an anyOf or a oneOf. A user wants to hear only of the branch that they meant.
import type { Fault } from './schema.js';

const isChoice = ({ keyword }: Fault) => keyword === 'enum' || keyword === 'const';
const isWithin = (inner: Fault, outer: Fault) =>
  `${inner.instancePath}/`.startsWith(`${outer.instancePath}/`);

function inlineBranch(fault: Fault, union: Fault): number | undefined {
  const inline = fault.schemaPath.startsWith(`${union.schemaPath}/`);
  return inline ? parseInt(fault.schemaPath.slice(union.schemaPath.length + 1), 10) : undefined;
}

/** A fault behind a $ref does not name its branch, so a change of schema at the union's own value marks a new one. */
function startsBranch(fault: Fault, branch: readonly Fault[], union: Fault): boolean {
  const first = branch[0]!;
  const [before, now] = [inlineBranch(first, union), inlineBranch(fault, union)];
  if (now !== undefined && before !== undefined) return now !== before;
  if (fault.instancePath === union.instancePath) return fault.parentSchema !== first.parentSchema;
  return first.instancePath === union.instancePath && (first.keyword === 'type' || isChoice(first));
}

function splitBranches(faults: readonly Fault[], union: Fault): Fault[][] {
  const branches: Fault[][] = [];
  for (const fault of faults) {
    const current = branches.at(-1);
    if (current && !startsBranch(fault, current, union)) current.push(fault);
    else branches.push([fault]);
  }
  return branches;
}

/** A wrong tag says most clearly that another branch was meant; faults deep inside say that this one was. */
function remoteness(branch: readonly Fault[], union: Fault): number {
  const weigh = (fault: Fault) =>
    fault.keyword === 'const' ? 100 : fault.instancePath === union.instancePath ? 10 : 1;
  return branch.reduce((sum, fault) => sum + weigh(fault), 0);
}

/** One fault for branches that all fail in the same way at the same place. */
function merge(faults: readonly Fault[], union: Fault): Fault | undefined {
  const first = faults[0]!;
  if (faults.some(({ instancePath }) => instancePath !== first.instancePath)) return undefined;
  if (faults.every(isChoice)) {
    const allowedValues = faults.flatMap(({ params }) => params.allowedValues ?? [params.allowedValue]);
    return { ...first, keyword: 'enum', params: { allowedValues } };
  }
  if (!faults.every(({ keyword }) => keyword === 'required')) return undefined;
  const keys = faults.flatMap(({ params }) => params.missingAnyOf ?? params.missingProperty ?? []);
  return { ...first, schemaPath: union.schemaPath, params: { missingAnyOf: [...new Set(keys)] } };
}

function likeliestBranch(faults: readonly Fault[], union: Fault): Fault[] {
  const isWrongType = (fault: Fault) => fault.keyword === 'type' && fault.instancePath === union.instancePath;
  const branches = splitBranches(faults, union).filter((branch) => !branch.some(isWrongType));
  if (branches.length === 0) {
    const type = faults.filter(isWrongType).flatMap(({ params }) => params.type ?? []);
    return [type.length > 0 ? { ...union, keyword: 'type', params: { type } } : union];
  }
  const least = Math.min(...branches.map((branch) => remoteness(branch, union)));
  const best = branches.filter((branch) => remoteness(branch, union) === least);
  const merged = best.length > 1 && best.every(({ length }) => length === 1) && merge(best.flat(), union);
  return merged ? [merged] : best[0]!;
}

/** ajv lists the faults of a union's branches just before the union's own. */
export function relevantFaults(faults: readonly Fault[]): Fault[] {
  const kept: Fault[] = [];
  for (const fault of faults) {
    if (fault.keyword === 'anyOf' || fault.keyword === 'oneOf') {
      const start = kept.findLastIndex(
        (other) => !isWithin(other, fault) || other.parentSchema === fault.parentSchema,
      );
      const inner = kept.splice(start + 1);
      for (const each of fault.params.passingSchemas ? [fault] : likeliestBranch(inner, fault))
        kept.push(each);
    } else if (fault.keyword !== 'if' && fault.keyword !== 'propertyNames') kept.push(fault);
  }
  return kept;
}
