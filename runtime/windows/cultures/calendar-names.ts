/** Days start on Sunday. */
export interface CalendarNames {
  readonly shortDays: readonly string[];
  readonly days: readonly string[];
  readonly shortMonths: readonly string[];
  readonly months: readonly string[];
}

/** A list of short names may be left out where they are the first three letters. */
function names(lists: { days: string; months: string; shortDays?: string; shortMonths?: string }): CalendarNames {
  const [days, months] = [lists.days.split(' '), lists.months.split(' ')];
  const shorten = (name: string): string => name.slice(0, 3);
  return {
    days,
    months,
    shortDays: lists.shortDays?.split(' ') ?? days.map(shorten),
    shortMonths: lists.shortMonths?.split(' ') ?? months.map(shorten),
  };
}

export const CALENDAR_NAMES = {
  English: names({
    days: 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday',
    months: 'January February March April May June July August September October November December',
  }),
  German: names({
    days: 'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag',
    shortDays: 'So Mo Di Mi Do Fr Sa',
    months: 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember',
    shortMonths: 'Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez',
  }),
  French: names({
    days: 'dimanche lundi mardi mercredi jeudi vendredi samedi',
    shortDays: 'dim. lun. mar. mer. jeu. ven. sam.',
    months: 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
    shortMonths: 'janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.',
  }),
  Spanish: names({
    days: 'domingo lunes martes miércoles jueves viernes sábado',
    shortDays: 'do. lu. ma. mi. ju. vi. sá.',
    months: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
    shortMonths: 'ene. feb. mar. abr. may. jun. jul. ago. sep. oct. nov. dic.',
  }),
  Portuguese: names({
    days: 'domingo segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado',
    months: 'janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro',
  }),
  Russian: names({
    days: 'воскресенье понедельник вторник среда четверг пятница суббота',
    shortDays: 'Вс Пн Вт Ср Чт Пт Сб',
    months: 'Январь Февраль Март Апрель Май Июнь Июль Август Сентябрь Октябрь Ноябрь Декабрь',
    shortMonths: 'янв фев мар апр май июн июл авг сен окт ноя дек',
  }),
  Japanese: names({
    days: '日曜日 月曜日 火曜日 水曜日 木曜日 金曜日 土曜日',
    shortDays: '日 月 火 水 木 金 土',
    months: '1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月',
    shortMonths: '1 2 3 4 5 6 7 8 9 10 11 12',
  }),
};

export type Language = keyof typeof CALENDAR_NAMES;
