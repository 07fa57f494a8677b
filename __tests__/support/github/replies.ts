export const reply = (status, body, headers = {}) => ({ status, body, headers });

export const refuse = (status, message, headers = {}) =>
  reply(status, { message, status: String(status) }, headers);

export const notFound = () => refuse(404, 'Not Found');

export const forbidden = () => refuse(403, 'Resource not accessible by integration');

export const invalid = (message) =>
  reply(422, { message: 'Validation Failed', errors: [{ code: 'custom', message }], status: '422' });

/** One page of a list, with the `Link` header that leads to the others. */
export function page(request, items, wrap = (slice) => slice) {
  const size = Math.min(Number(request.query.per_page) || 30, 100);
  const current = Number(request.query.page) || 1;
  const last = Math.ceil(items.length / size);
  const targets = {
    ...(current < last && { next: current + 1, last }),
    ...(current > 1 && { prev: current - 1, first: 1 }),
  };
  const links = Object.entries(targets).map(([relation, number]) => {
    const url = new URL(request.url);
    url.searchParams.set('page', number);
    return `<${url}>; rel="${relation}"`;
  });
  const slice = items.slice((current - 1) * size, current * size);
  return reply(200, wrap(slice), links.length > 0 ? { link: links.join(', ') } : {});
}
