import { defineMessages, type Translate } from '../i18n.js';

const messages = {
  intro: {
    en: 'Find a market, a vendor or an item.',
    es: 'Busca un mercado, un vendedor o un artículo.',
  },
  place: { en: 'City or postal code', es: 'Ciudad o código postal' },
  markets: { en: 'Markets', es: 'Mercados' },
  vendors: { en: 'Vendors', es: 'Vendedores' },
  items: { en: 'Items', es: 'Artículos' },
  noMarkets: { en: 'No markets found.', es: 'No se encontraron mercados.' },
  noVendors: { en: 'No vendors found.', es: 'No se encontraron vendedores.' },
  noItems: { en: 'No items found.', es: 'No se encontraron artículos.' },
  menu: { en: 'Menu', es: 'Menú' },
  emptyMenu: { en: 'Nothing is on the menu yet.', es: 'El menú aún está vacío.' },

  posts: { en: 'Posts', es: 'Publicaciones' },
  noPosts: { en: 'No posts yet.', es: 'Aún no hay publicaciones.' },
  newPost: { en: 'Write a post', es: 'Escribir una publicación' },
  title: { en: 'Title', es: 'Título' },
  text: { en: 'Text', es: 'Texto' },

  reviews: { en: 'Reviews', es: 'Reseñas' },
  noReviews: { en: 'No reviews yet.', es: 'Aún no hay reseñas.' },
  newReview: { en: 'Write a review', es: 'Escribir una reseña' },
  thisReview: { en: 'this review', es: 'esta reseña' },
  signInToReview: { en: 'Sign in to write a review', es: 'Inicia sesión para escribir una reseña' },
  rating: { en: 'Your rating', es: 'Tu calificación' },
  review: { en: 'Your review', es: 'Tu reseña' },
  stars: {
    en: '{rating, plural, one {# star} other {# stars}}',
    es: '{rating, plural, one {# estrella} other {# estrellas}}',
  },

  checklistsOf: { en: 'Checklists of {name}', es: 'Listas de {name}' },
  noChecklists: { en: 'No checklists yet.', es: 'Aún no hay listas.' },
  newChecklist: { en: 'New checklist', es: 'Nueva lista' },
  copy: { en: 'Copy', es: 'Copiar' },
  copyNamed: { en: 'Copy {name}', es: 'Copiar {name}' },
  done: { en: '{done} of {total} done', es: '{done} de {total} hechas' },
  startOver: { en: 'Start over', es: 'Empezar de nuevo' },
  anotherTask: { en: 'Another task', es: 'Otra tarea' },
  add: { en: 'Add', es: 'Agregar' },
};

export const t: Translate<keyof typeof messages> = defineMessages(messages);
