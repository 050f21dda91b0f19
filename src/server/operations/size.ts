import {
  GraphQLError,
  Kind,
  type DocumentNode,
  type ExecutableDefinitionNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
  type ValidationRule,
} from 'graphql';
import { MarketError } from '../../platform/errors.js';
import { limitExceeded, type Limit, type Limits } from '../../platform/config/limits.js';

const LIMIT_MESSAGES = {
  depth: 'The operation is nested more than # deep',
  aliases: 'The operation has more than # aliases',
  fields: 'The document selects more than # fields, with its fragments written out',
  repeats: 'The operation selects one field, or spreads fragments, more than # times in one place',
} satisfies Partial<Record<Limit, string>>;

export function tooLarge(limits: Limits, limit: keyof typeof LIMIT_MESSAGES): MarketError {
  return limitExceeded(limits, limit, LIMIT_MESSAGES[limit]);
}

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  return new Map(
    definitions.flatMap((each) =>
      each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each] as const] : [],
    ),
  );
}

/** Refuses a document that is too large, before the rules whose time grows faster than it does. */
export function sizeRule(limits: Limits): ValidationRule {
  return (context) => ({
    Document(document) {
      try {
        new SizeCheck(limits, document).run();
        return undefined;
      } catch (error) {
        if (!(error instanceof MarketError)) throw error;
        context.reportError(new GraphQLError(error.message, { originalError: error }));
        // Takes the document out of the walk that all rules share.
        return null;
      }
    },
  });
}

/** One path in the response. Every field with that path selects it again. */
interface ResponseNode {
  count: number;
  spreads: number;
  readonly inner: Map<string, ResponseNode>;
}

const newResponseNode = (): ResponseNode => ({ count: 0, spreads: 0, inner: new Map() });

/** The document has not been validated yet: its fragments may be unknown, unused or circular. */
class SizeCheck {
  private readonly fragments: Map<string, FragmentDefinitionNode>;
  private readonly reached = new Set<ExecutableDefinitionNode>();
  private readonly entered = new Set<ExecutableDefinitionNode>();
  private fields = 0;
  private aliases = 0;

  constructor(
    private readonly limits: Limits,
    private readonly document: DocumentNode,
  ) {
    this.fragments = fragmentsOf(document);
  }

  run(): void {
    for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION] as const) {
      for (const definition of this.document.definitions) {
        this.aliases = 0;
        if (definition.kind === kind && !this.reached.has(definition))
          this.enter(definition, newResponseNode(), 1);
      }
    }
  }

  private enter(definition: ExecutableDefinitionNode, node: ResponseNode, depth: number): void {
    if (this.entered.has(definition)) return;
    this.reached.add(definition);
    this.entered.add(definition);
    this.walk(definition.selectionSet, node, depth);
    this.entered.delete(definition);
  }

  private walk({ selections }: SelectionSetNode, node: ResponseNode, depth: number): void {
    this.assertWithin('depth', depth);
    for (const selection of selections) {
      this.assertWithin('fields', ++this.fields);
      if (selection.kind === Kind.FIELD) {
        const key = (selection.alias ?? selection.name).value;
        const inner = node.inner.get(key) ?? newResponseNode();
        node.inner.set(key, inner);
        this.assertWithin('repeats', ++inner.count);
        if (selection.alias) this.assertWithin('aliases', ++this.aliases);
        if (selection.selectionSet) this.walk(selection.selectionSet, inner, depth + 1);
        continue;
      }
      this.assertWithin('repeats', ++node.spreads);
      if (selection.kind === Kind.INLINE_FRAGMENT) this.walk(selection.selectionSet, node, depth);
      else {
        const fragment = this.fragments.get(selection.name.value);
        if (fragment) this.enter(fragment, node, depth);
      }
    }
  }

  private assertWithin(limit: keyof typeof LIMIT_MESSAGES, count: number): void {
    if (count > this.limits[limit]) throw tooLarge(this.limits, limit);
  }
}
