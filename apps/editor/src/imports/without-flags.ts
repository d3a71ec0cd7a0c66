/** The server's advice names the command's flag in brackets, which means nothing here. */
export const withoutFlags = (message: string): string => message.replace(/ \(--[a-z-]+\)/g, "");
