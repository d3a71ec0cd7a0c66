import { defineMessages } from "../i18n/define-messages.ts";

export const messages = defineMessages({
  en: {
    signOut: "Sign out",
    signOutAs: (name: string) => `Sign out (${name})`,
    signOutHint: "Your gardens and seeds stay. To sign in again you will need a new link.",
    signIn: "Sign in with your link",
    signInHint: "Gardens and seeds are private. Whoever runs this server can send you a sign-in link.",
    toCatalogue: "Browse the catalogue",
  },
  de: {
    signOut: "Abmelden",
    signOutAs: (name: string) => `Abmelden (${name})`,
    signOutHint:
      "Deine Gärten und dein Saatgut bleiben erhalten. Zum Anmelden brauchst du dann einen neuen Link.",
    signIn: "Melde dich mit deinem Link an",
    signInHint:
      "Gärten und Saatgut sind privat. Wer diesen Server betreibt, kann dir einen Anmeldelink schicken.",
    toCatalogue: "Im Katalog stöbern",
  },
});
