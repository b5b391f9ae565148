import type { Call, Expression, Item, Statement } from './expression';
import { Mistake } from './mistake';
import { HOLE, tokenize, type Token } from './tokens';

/** From the loosest to the tightest. */
const PRECEDENCE = [['|'], ['&'], ['<<', '>>'], ['+', '-'], ['*', '/']];
const MOST_OPERANDS = 200;

export type TypeTest = (spelling: string) => boolean;

function spell(words: Token[]): string {
  return words
    .map(({ text }) => text)
    .join(' ')
    .replaceAll('* ', '*');
}

class Parser {
  private at = 0;
  private operands = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly isType: TypeTest,
  ) {}

  /** Expressions with commas between them, up to the end. */
  list(): Expression[] {
    const values = this.separated(undefined, () => this.expression());
    if (this.peek()) throw this.unexpected();
    return values;
  }

  statement(): Statement {
    if (this.peek(1)?.text === '(') return { kind: 'call', call: this.call() };
    const words = this.typeWords();
    this.at += words.length;
    const name = words.pop()?.text ?? '';
    let length: Expression | null | undefined;
    if (this.take('[')) {
      length = this.peek()?.text === ']' ? null : this.expression();
      this.expect(']');
    }
    this.expect('=');
    const declared = { kind: 'declaration', type: spell(words), name, length } as const;
    if (this.take('{')) return { ...declared, initial: { items: this.separated('}', () => this.item()) } };
    // A call's result may be cast to the declared type, if that is one word.
    const isCast = this.peek(1)?.text === declared.type && this.peek(4)?.text === '(';
    if (isCast) this.at += 3;
    const isCall = this.peek()?.kind === 'name' && this.peek(1)?.text === '(';
    return { ...declared, initial: isCall ? { call: this.call(), isCast } : { value: this.expression() } };
  }

  private call(): Call {
    const name = this.next().text;
    this.expect('(');
    return { name, args: this.separated(')', () => this.expression()) };
  }

  private item(): Item {
    if (!this.take('.')) return { value: this.expression() };
    const member = this.next().text;
    this.expect('=');
    return { member, value: this.expression() };
  }

  private separated<Element>(closer: string | undefined, element: () => Element): Element[] {
    const elements: Element[] = [];
    if (this.peek()?.text !== closer) {
      do elements.push(element());
      while (this.take(','));
    }
    if (closer) this.expect(closer);
    return elements;
  }

  private expression(level = 0): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return this.unary();
    let left = this.expression(level + 1);
    while (operators.includes(this.peek()?.text ?? '')) {
      left = { kind: 'binary', operator: this.next().text, left, right: this.expression(level + 1) };
    }
    return left;
  }

  private unary(): Expression {
    if (++this.operands > MOST_OPERANDS) throw new Mistake(`A field can hold ${MOST_OPERANDS} values and operators.`);
    const token = this.next();
    const { kind, text } = token;
    if (['-', '+', '~', '&'].includes(text)) return { kind: 'unary', operator: text, operand: this.unary() };
    if (text === '(') return this.parenthesized();
    if (text === 'sizeof' || text === '_countof') return this.measure(text);
    if (kind === 'number') return { kind, text };
    if (kind === 'string' || kind === 'character') {
      const isWide = text.startsWith('L');
      return { kind, isWide, text: text.slice(isWide ? 2 : 1, -1) };
    }
    if (kind === 'hole') {
      const [, label = '', initial = ''] = HOLE.exec(text) ?? [];
      return { kind, label, initial };
    }
    if (kind !== 'name') throw this.unexpected(token);
    if (this.peek()?.text === '(') throw new Mistake(`A field cannot call ${text}. Use Open as C for that.`);
    let place: Expression = { kind, text };
    while (this.take('.')) place = { kind: 'member', operand: place, name: this.next().text };
    return place;
  }

  private parenthesized(): Expression {
    const words = this.typeWords();
    if (this.peek(words.length)?.text === ')' && this.isType(spell(words))) {
      this.at += words.length + 1;
      return { kind: 'cast', type: spell(words), operand: this.unary() };
    }
    const operand = this.expression();
    this.expect(')');
    return { kind: 'group', operand };
  }

  private measure(operator: 'sizeof' | '_countof'): Expression {
    if (!this.take('(')) return { kind: 'measure', operator, subject: this.next().text };
    const words = this.typeWords();
    this.at += words.length;
    this.expect(')');
    return { kind: 'measure', operator, subject: spell(words) };
  }

  /** The names and stars ahead, which are not consumed. */
  private typeWords(): Token[] {
    const rest = this.tokens.slice(this.at);
    const end = rest.findIndex(({ kind, text }) => kind !== 'name' && text !== '*');
    return end < 0 ? rest : rest.slice(0, end);
  }

  private peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  private next(): Token {
    const token = this.tokens[this.at++];
    if (!token) throw new Mistake('A value is missing at the end.');
    return token;
  }

  private take(mark: string): boolean {
    if (this.peek()?.text !== mark) return false;
    this.at++;
    return true;
  }

  private expect(mark: string): void {
    if (!this.take(mark)) throw this.peek() ? this.unexpected() : new Mistake(`The closing ${mark} is missing.`);
  }

  private unexpected(token = this.peek()): Mistake {
    return new Mistake(
      `${token?.text} is out of place.${token?.kind === 'name' ? ' Text goes in double quotes.' : ''}`,
    );
  }
}

export function parseList(text: string, isType: TypeTest): Expression[] {
  return new Parser(tokenize(text, false), isType).list();
}

/** One line of a recipe. */
export function parseStatement(line: string, isType: TypeTest): Statement {
  return new Parser(tokenize(line, true), isType).statement();
}
