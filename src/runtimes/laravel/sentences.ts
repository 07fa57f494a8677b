// The sentences that the framework, Fortify and Jetstream look up in a project's JSON files.

const ERROR_PAGES = [
  'Forbidden',
  'Go Home',
  'Not Found',
  'Oh no',
  'Page Expired',
  'Page Not Found',
  'Payment Required',
  'Server Error',
  'Service Unavailable',
  'Too Many Requests',
  'Unauthorized',
  // The page for 403 translates the message of its exception.
  'Invalid signature.',
  'This action is unauthorized.',
  'Your email address is not verified.',
];

const PAGINATION = ['Go to page :page', 'of', 'Pagination Navigation', 'results', 'Showing', 'to'];

const MAIL = [
  'All rights reserved.',
  'Hello!',
  'If you did not create an account, no further action is required.',
  'If you did not request a password reset, no further action is required.',
  'Please click the button below to verify your email address.',
  'Regards',
  'Regards,',
  'Reset Password',
  'Reset Password Notification',
  'Reset your password',
  'This password reset link will expire in :count minutes.',
  'Verify Email Address',
  'Verify your email address',
  'Whoops!',
  'You are receiving this email because we received a password reset request for your account.',
];

const VALIDATION = ['(and :count more error)', '(and :count more errors)', 'The given data was invalid.'];

const FORTIFY_AND_JETSTREAM = [
  'Great! You have accepted the invitation to join the :team team.',
  'Team Invitation',
  'The password is incorrect.',
  'The provided password was incorrect.',
  'The provided two factor authentication code was invalid.',
  'The provided two factor recovery code was invalid.',
  'This password does not match our records.',
  'You may not delete your personal team.',
];

const SENTENCES = new Set([...ERROR_PAGES, ...PAGINATION, ...MAIL, ...VALIDATION, ...FORTIFY_AND_JETSTREAM]);

/** Those whose wording differs by the version or the rule. */
const FAMILIES =
  /^(?:If you.re having trouble clicking the |The (?:given )?:attribute (?:must (?:be at least :length|contain at least one|be a valid role)|has appeared in a data leak))/;

export function isSentenceOfFramework(key: string): boolean {
  return SENTENCES.has(key) || FAMILIES.test(key);
}
