// The rows of the concept explorer's matrices. Links name a row by its `type`, so do not respell one.
import type { Subject } from '../../lib/concepts/answers';
import type { Family } from '../../lib/concepts/families';

const HEADERS = 'array deque forward_list list map memory optional set span stack string string_view unordered_set';

/** The page explains these variables. */
export const STANDARD_DEFINITIONS = `${HEADERS.replace(/(\w+) ?/g, '#include <$1>\n')}
using namespace std;
extern vector<int> vec;
extern list<int> lst;
extern vector<vector<int>> nested;
bool odd(int);
int twice(int);`;

const MAP_ELEMENT = 'pair<const int, int>';

function subjects(...rows: (string | [type: string, written: string])[]): Subject[] {
  return rows.map((row) => (typeof row === 'string' ? { type: row } : { type: row[0], written: row[1] }));
}

export const STANDARD_TYPES: Record<Family, Subject[]> = {
  iterator: subjects(
    'int*',
    'const int*',
    'vector<int>::iterator',
    'vector<int>::const_iterator',
    ['vector<bool>::iterator', 'bool'],
    'deque<int>::iterator',
    'list<int>::iterator',
    'forward_list<int>::iterator',
    'set<int>::iterator',
    ['map<int, int>::iterator', MAP_ELEMENT],
    'unordered_set<int>::iterator',
    'istream_iterator<int>',
    'ostream_iterator<int>',
    'back_insert_iterator<vector<int>>',
    'reverse_iterator<int*>',
    'move_iterator<int*>',
    'counted_iterator<int*>',
    'ranges::iterator_t<ranges::iota_view<int, int>>',
    'ranges::iterator_t<ranges::istream_view<int>>',
    'unique_ptr<int>',
    'void*',
  ),
  range: subjects(
    'vector<int>',
    'vector<int>&',
    'const vector<int>',
    ['vector<bool>', 'bool'],
    'int[3]',
    'array<int, 3>',
    ['string', 'char'],
    'deque<int>',
    'list<int>',
    'forward_list<int>',
    'set<int>',
    ['map<int, int>', MAP_ELEMENT],
    'unordered_set<int>',
    'initializer_list<int>',
    'span<int>',
    ['string_view', 'char'],
    'ranges::subrange<list<int>::iterator>',
    'ranges::istream_view<int>',
    'decltype(views::iota(0, 9))',
    'decltype(views::iota(0))',
    'decltype(vec | views::filter(odd))',
    'decltype(vec | views::transform(twice))',
    'decltype(vec | views::reverse)',
    'decltype(vec | views::take_while(odd))',
    'decltype(vec | views::drop_while(odd))',
    'decltype(lst | views::take(3))',
    'decltype(nested | views::join)',
    'stack<int>',
    'optional<int>',
  ),
};
