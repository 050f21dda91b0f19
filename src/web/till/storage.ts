import { useEffect, useState } from 'react';

/**
 * Asks the browser to keep this site's storage, and returns whether it might still clear it. Safari
 * does so after seven days with no visit, unless the site is on the home screen.
 */
export function useStorageAtRisk(): boolean {
  const [isAtRisk, setIsAtRisk] = useState(false);
  useEffect(() => {
    if (matchMedia('(display-mode: standalone)').matches) return;
    // A page that came over plain HTTP has no `storage`.
    const asking = 'storage' in navigator ? navigator.storage.persist() : Promise.resolve(false);
    void asking.then((isKept) => {
      setIsAtRisk(!isKept);
    });
  }, []);
  return isAtRisk;
}
