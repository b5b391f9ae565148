// The runtime lets Windows swap a character that a code page lacks for a look-alike, and counts that as success.
import { unsupported } from '../../machine/faults';

/** Each word is a look-alike followed by the characters that it stands in for. */
function groups(...lines: string[]): Map<string, string> {
  const words = lines.join(' ').split(' ');
  return new Map(
    words.flatMap(([fit = '', ...characters]) => characters.map((character) => [character, fit] as const)),
  );
}

/** The letter under the accents, for a character that `letters` matches. */
function baseLetter(character: string, letters: RegExp): string | undefined {
  const base = character.normalize('NFD').charAt(0);
  return letters.test(character) && base < '\x80' ? base : undefined;
}

function halfWidth(character: string): string | undefined {
  return /[\uff01-\uff5e]/.test(character) ? character.normalize('NFKC') : undefined;
}

const WESTERN = groups(
  'Bℬ Cℂℭ Eℇℰ FΦℱ GǤΓ HĦℋℌℍ IƗℐℑ K\u212a LŁℒ Mℳ Nℕ OƟΩ P₧℘ℙ Qℚ Rℛℜℝ SΣ TŦƮΘ Zℤℨ Å\u212b ÐĐƉ Ø∅ ƒƑ',
  'aα bƀ dđδ eε℮ℯ fφ gǥɡℊ hħһℎ iı lłƚℓ nⁿ∩ oℴ pπ sσ tŧƫτ v√ zƶ ßβ µμ',
  '0₀ 1₁ 2₂ 3₃ 4⁴₄ 5⁵₅ 6⁶₆ 7⁷₇ 8⁸₈∞ 9₉ ¢₡ £₤ ¤☼ %٪ ±∓ *∗ /⁄∕ \\∖ =‗≡≤≥ ˜≈ ¬⌐ ·․∙⋅・',
  '!ǃ \'ʹʼˈ′ "ʺ\u030e :։∶ ;\u037e (⌠ )⌡ <\u2329\u3008 >\u232a\u3009 [〚 ]〛 «≪《 »≫》 |ǀ∣❘',
  '^˄\u0302⌃ ¯ˉ\u0304\u0305▀ ´ˊ\u0301 `ˋ\u0300‵ _ˍ\u0331\u0332▄ °˚\u030a⁰∘ ~\u0303∼ ¨\u0308 ¸\u0327',
  '-‐‑−─┬┴═╤╥╦╧╨╩ ¦⌂│┤║╞╟╠╡╢╣█▌▐░▒▓■ +┌┐└┘├┼╒╓╔╕╖╗╘╙╚╛╜╝╪╫╬',
);
const WESTERN_ACCENTED = /[\u0100-\u017e\u01a0\u01a1\u01af\u01b0\u01cd-\u01df\u01e6-\u01ed\u01f0]/;
const WESTERN_SPACES = /[\u2000-\u2006\u3000]/;

const JAPANESE = groups(
  'AÆ DÐ OØ R® TÞ aªæ c© dð oºø sß tþ 1¹ 2² 3³ !¡ \\¥ |¦ -\u00ad ￠¢ ￡£ ￢¬ ￣¯ ≪« ≫» μµ ・· ，¸ ヴゔ',
);

/** Outside these ranges no single-byte code page has a look-alike. */
const MAY_HAVE_LOOK_ALIKE = /[\u0080-\u03ff\u04bb\u0589\u066a\u2000-\u20ab\u20cf-\u275e\u3000-\u301f\u30fb\u30fc]/;

/** What Windows writes in place of a character that the code page lacks; undefined where it gives up. */
export function lookAlike(codePage: number, character: string): string | undefined {
  if (codePage === 932) return JAPANESE.get(character) ?? baseLetter(character, /[\u00c0-\u00ff]/);
  if (codePage === 1252) {
    if (WESTERN_SPACES.test(character)) return ' ';
    return WESTERN.get(character) ?? halfWidth(character) ?? baseLetter(character, WESTERN_ACCENTED);
  }
  const fit = baseLetter(character, /[\u00c0-\u017e]/);
  if (fit !== undefined || !(MAY_HAVE_LOOK_ALIKE.test(character) || halfWidth(character))) return fit;
  const name = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  throw unsupported(
    `Code page ${codePage} lacks ${name}, and Windows may write a look-alike in its place. Runref knows the look-alikes of code pages 1252 and 932 only.`,
  );
}
