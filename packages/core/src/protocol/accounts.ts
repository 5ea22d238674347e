import { z } from 'zod';
import type { InvitedRole } from './courses.ts';
import { labelSchema } from './fields.ts';

const emailSchema = z.string().trim().toLowerCase().max(254).pipe(z.email('is not an email address'));
const passwordSchema = z.string().min(8, 'needs 8 characters or more').max(128, 'is over 128 characters');

export const signInSchema = z.object({ email: emailSchema, password: z.string().max(128) });

export const newAccountSchema = z.object({
  name: labelSchema(100).optional(),
  email: emailSchema,
  password: passwordSchema,
});
export type NewAccount = z.infer<typeof newAccountSchema>;

export const profileSchema = z.object({ name: labelSchema(100) });

export const passwordChangeSchema = z.object({ current: z.string().max(128), password: passwordSchema });

export const providerSignInSchema = z.object({
  invitation: z
    .string()
    .regex(/^[\w-]{1,64}$/)
    .optional(),
});

export interface Account {
  id: string;
  name: string;
  email: string;
  hasPassword: boolean;
  /** Whether it is connected to the OpenID Connect provider. */
  connected: boolean;
}

export interface SignInStatus {
  account: Account | null;
  /** True until the first instructor exists. */
  needsSetup: boolean;
  /** The name of the OpenID Connect provider, if one is set. */
  provider: string | null;
}

export interface Invitation {
  /** Null for the link that the server prints. */
  invitedBy: string | null;
  course: { name: string; role: InvitedRole } | null;
}

export interface InvitationLink {
  url: string;
  expiresAt: number;
}
