import { useState, type ComponentProps, type ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { common } from '../messages.js';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** It is open while it is rendered. On a phone it rises from the bottom, within a thumb's reach. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  return (
    <ModalOverlay className="backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="modal">
        <AriaDialog className="dialog">
          <header>
            <Heading slot="title">{title}</Heading>
            <button type="button" className="quiet" aria-label={common('close')} onClick={onClose}>
              ✕
            </button>
          </header>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface ButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  /** On the button. */
  readonly label: ReactNode;
  readonly title: string;
  readonly children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title, children, ...button }: ButtonProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => {
    setIsOpen(false);
  };
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        onClick={() => {
          setIsOpen(true);
        }}
        {...button}
      >
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
