import { openingOf } from '../compiler/expressions/analysis.js';
import { consumes } from '../compiler/expressions/empty-iterations.js';
import { lower } from '../compiler/expressions/lower.js';
import { visible } from '../runtime/errors/quoting.js';
import type { Syntax } from '../runtime/program/syntax.js';

const LONGEST_SHOWN = 60;
const LOOKS_ONLY =
  'only looks at text, and takes none. Add the characters that the token is to have, or give the rule empty: true';

/** For a pattern that can match the empty string: which part lets it, and what to write instead. */
export function whyEmpty(syntax: Syntax): string {
  switch (syntax.type) {
    case 'literal':
      return 'it has an empty literal. Remove that, or give the rule empty: true';
    case 'regexp': {
      const source = `${syntax.regexp}`;
      const shown = visible(
        source.length > LONGEST_SHOWN ? `${source.slice(0, LONGEST_SHOWN)}…` : source,
      );
      return consumes(lower(syntax))
        ? `${shown} needs no character. Make it need one, as with + in place of *`
        : `${shown} ${LOOKS_ONLY}`;
    }
    case 'until':
      return 'its until may stop at once. For the text between other tokens, use fallback()';
    case 'repeat':
      if (syntax.min > 0) return whyEmpty(syntax.item);
      return `its many or repeat may take no turn. ${Number.isFinite(syntax.max) ? 'Give it a least count of 1' : 'Use many1'}`;
    case 'alt': {
      if (syntax.optional)
        return 'its opt may be left out. Remove the opt, or add a part that must be there';
      const empty = syntax.items.find((item) => openingOf(lower(item)).nullable) as Syntax;
      const isSepBy = empty.type === 'seq' && empty.items.length === 0;
      return isSepBy ? 'its sepBy may have no item. Use sepBy1' : whyEmpty(empty);
    }
    case 'seq': {
      const part = syntax.items.find((item) => consumes(lower(item))) ?? syntax.items[0];
      return part ? whyEmpty(part) : `it ${LOOKS_ONLY}`;
    }
    case 'lazy':
      return whyEmpty(syntax.get());
    case 'ahead':
    case 'behind':
      return `it ${LOOKS_ONLY}`;
    default:
      return 'item' in syntax ? whyEmpty(syntax.item) : `it ${LOOKS_ONLY}`;
  }
}
