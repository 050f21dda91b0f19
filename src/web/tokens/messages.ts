import { defineMessages, type Translate } from '../i18n.js';

const messages = {
  programs: { en: 'Token programs', es: 'Programas de vales' },
  program: { en: 'Program', es: 'Programa' },
  newProgram: { en: 'New program', es: 'Nuevo programa' },
  noPrograms: {
    en: 'No token programs yet. A program is the market’s own money, such as SNAP tokens.',
    es: 'Aún no hay programas de vales. Un programa es el dinero propio del mercado, como los vales de SNAP.',
  },
  setUpPrograms: { en: 'Set one up', es: 'Crear uno' },
  paysFor: { en: 'Pays for', es: 'Sirve para' },
  everyCategory: { en: 'Every category', es: 'Todas las categorías' },
  taxExempt: { en: 'What it pays for bears no tax', es: 'Lo que paga no lleva impuestos' },
  exemptTag: { en: 'No tax', es: 'Sin impuestos' },
  match: { en: 'Match', es: 'Bonificación' },
  matchIn: { en: 'Match each issue in', es: 'Bonificar cada entrega con' },
  noMatch: { en: 'No match', es: 'Sin bonificación' },
  matchHint: {
    en: 'The buyer gets as much again in that program’s tokens. Make that program first.',
    es: 'El comprador recibe otro tanto en vales de ese programa. Crea antes ese programa.',
  },
  cap: { en: 'Up to', es: 'Hasta' },
  step: { en: 'In steps of', es: 'En múltiplos de' },
  matchUpTo: { en: '{name}, up to {cap}', es: '{name}, hasta {cap}' },
  programWarning: {
    en: 'Its tokens can no longer be issued or spent. Its past entries stay.',
    es: 'Sus vales ya no podrán entregarse ni gastarse. Sus movimientos se conservan.',
  },

  report: { en: 'Token report', es: 'Informe de vales' },
  from: { en: 'From', es: 'Desde' },
  to: { en: 'To', es: 'Hasta' },
  everyMarket: { en: 'Every market', es: 'Todos los mercados' },
  nothingToReport: { en: 'No tokens to show.', es: 'No hay vales que mostrar.' },
  outstandingBefore: { en: 'Outstanding before', es: 'Pendiente al inicio' },
  issues: { en: 'Times issued', es: 'Entregas' },
  issued: { en: 'Issued', es: 'Entregado' },
  matched: { en: 'Given as a match', es: 'Bonificado' },
  redeemed: { en: 'Redeemed', es: 'Canjeado' },
  outstanding: { en: 'Outstanding', es: 'Pendiente' },
  reportHint: {
    en: 'Tokens count on their event’s date. They are redeemed when a vendor hands them in.',
    es: 'Los vales cuentan en la fecha de su evento. Se canjean cuando un vendedor los devuelve.',
  },

  issueTokens: { en: 'Issue tokens', es: 'Entregar vales' },
  issue: { en: 'Issue', es: 'Entregar' },
  amount: { en: 'Amount', es: 'Importe' },
  give: { en: 'Give {amount} in {name}.', es: 'Entrega {amount} en {name}.' },
  giveWithMatch: {
    en: 'Give {amount} in {name}, and {match} in {matchName}.',
    es: 'Entrega {amount} en {name}, y {match} en {matchName}.',
  },
  countIn: { en: 'Count tokens in', es: 'Recibir vales' },
  add: { en: 'Add', es: 'Agregar' },
  counted: { en: 'Counted in from {name}.', es: 'Recibidos de {name}.' },
  chooseVendor: { en: 'Choose a vendor', es: 'Elige un vendedor' },
  chooseProgram: { en: 'Choose one', es: 'Elige uno' },
  plainTokens: {
    en: 'Do not count in tokens of no program. They are already reimbursed: {vendors}.',
    es: 'No cuentes aquí los vales sin programa. Ya se reembolsan: {vendors}.',
  },
  taken: { en: 'Taken at the till', es: 'Cobrado en caja' },
  handedIn: { en: 'Handed in', es: 'Devuelto' },
  entries: { en: 'Entries', es: 'Movimientos' },
  entry: { en: 'Entry', es: 'Movimiento' },
  noEntries: { en: 'No entries yet.', es: 'Aún no hay movimientos.' },
  entryOf: {
    en: '{kind, select, ISSUE {Issued} MATCH {Match} other {Handed in by {vendor}}}',
    es: '{kind, select, ISSUE {Entrega} MATCH {Bonificación} other {Devueltos por {vendor}}}',
  },
  time: { en: 'Time', es: 'Hora' },
  void: { en: 'Void', es: 'Anular' },
  voided: { en: 'Voided', es: 'Anulado' },
  confirmVoid: { en: 'Void {amount} in {name}?', es: '¿Anular {amount} en {name}?' },
};

export const t: Translate<keyof typeof messages> = defineMessages(messages);
