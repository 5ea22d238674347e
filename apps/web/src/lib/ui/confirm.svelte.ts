interface Confirmation {
  title: string;
  message: string;
  /** The verb on the button, such as "Delete deck". */
  action: string;
  danger?: boolean;
}

export const confirmation = $state<{ pending?: Confirmation & { settle(agreed: boolean): void } }>({});

/** Asks in a dialog before something that cannot be undone. */
export function confirmAction(question: Confirmation): Promise<boolean> {
  confirmation.pending?.settle(false);
  return new Promise((resolve) => {
    confirmation.pending = {
      ...question,
      settle(agreed) {
        confirmation.pending = undefined;
        resolve(agreed);
      },
    };
  });
}
