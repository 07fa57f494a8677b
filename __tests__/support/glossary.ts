export const term = (source, wording, locale = 'de') =>
  `<term source="${source}"><locale name="${locale}">${wording}</locale></term>`;
export const style = (text, locale = 'de') => `<style locale="${locale}">${text}</style>`;
export const glossary = (...parts) => `<glossary>${parts.join('')}</glossary>`;
export const CART = term('cart', 'Warenkorb');
