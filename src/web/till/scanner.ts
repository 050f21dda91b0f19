import { useEffect, useEffectEvent } from 'react';

/** A scanner types far faster than this, and a person who uses the keyboard types no letters here. */
const MAX_PAUSE_MS = 500;
const MIN_LENGTH = 3;

/** Hears a barcode scanner that acts as a keyboard: it types a code, and then Enter. */
export function useScanner(onScan: (code: string) => void): void {
  const scan = useEffectEvent(onScan);
  useEffect(() => {
    let code = '';
    let lastKeyAt = 0;
    const onKeyDown = (event: KeyboardEvent): void => {
      if ((event.target as Element).closest('input, textarea, select, [role=dialog]')) return;
      if (event.timeStamp - lastKeyAt > MAX_PAUSE_MS) code = '';
      lastKeyAt = event.timeStamp;
      if (/^\S$/.test(event.key)) code += event.key;
      if (event.key !== 'Enter') return;
      if (code.length >= MIN_LENGTH) {
        // Or Enter would also press the button that was tapped last.
        event.preventDefault();
        scan(code);
      }
      code = '';
    };
    addEventListener('keydown', onKeyDown);
    return () => {
      removeEventListener('keydown', onKeyDown);
    };
  }, []);
}
