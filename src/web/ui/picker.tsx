import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import {
  Button,
  ComboBox,
  FieldError,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
} from 'react-aria-components';
import { toApiError } from '../api/errors.js';
import { common } from '../messages.js';
import { useDebounced } from './lists.js';

export interface Choice {
  readonly id: string;
  readonly name: string;
  /** Tells it from others of the same name. */
  readonly detail?: string | null;
}

/** Asks the server for the first few that match. With no words, any do. */
export type Search = (words: string) => Promise<{ choices: Choice[]; totalCount: number }>;

interface Props {
  readonly label: string;
  readonly search: Search;
  /** In a form, the field that gets the chosen id. It is empty if nothing is chosen. */
  readonly name?: string;
  readonly defaultValue?: Choice | null;
  readonly required?: boolean;
  /** What to call choosing none. */
  readonly placeholder?: string;
  readonly onPick?: (choice: Choice | null) => void;
  /** For a picker that adds to a list, and is then empty again. */
  readonly clearsOnPick?: boolean;
}

interface Found {
  readonly choices: readonly Choice[];
  /** Shown below the choices. */
  readonly remark: string;
}

function useFound(search: Search, words: string, isWanted: boolean): Found {
  const [found, setFound] = useState<Found>({ choices: [], remark: common('loading') });
  // A caller may make `search` anew with each render.
  const find = useEffectEvent(search);
  useEffect(() => {
    if (!isWanted) return undefined;
    let isLatest = true;
    void find(words)
      .then(({ choices, totalCount }) => {
        if (totalCount > choices.length) return { choices, remark: common('typeForMore') };
        return { choices, remark: totalCount === 0 ? common('noMatch') : '' };
      })
      .catch((error: unknown) => ({ choices: [], remark: toApiError(error).message }))
      .then((result) => {
        if (isLatest) setFound(result);
      });
    return () => {
      isLatest = false;
    };
  }, [words, isWanted]);
  return found;
}

/** Picks one record of any number, by searching the server. */
export function Picker({
  label,
  search,
  name,
  required,
  placeholder,
  defaultValue,
  onPick,
  clearsOnPick,
}: Props): ReactNode {
  const [chosen, setChosen] = useState(defaultValue ?? null);
  const [typed, setTyped] = useState(chosen?.name ?? '');
  const [isOpen, setIsOpen] = useState(false);
  const isPicked = typed === '' || (typed === chosen?.name && !clearsOnPick);
  const words = useDebounced(isPicked ? '' : typed.trim());
  const { choices, remark } = useFound(search, words, isOpen);

  const pick = (choice: Choice | null): void => {
    setChosen(choice);
    setTyped(choice && !clearsOnPick ? choice.name : '');
    if (choice?.id !== chosen?.id) onPick?.(choice);
  };
  return (
    <ComboBox
      className="field picker"
      items={choices}
      value={chosen?.id ?? null}
      inputValue={typed}
      isRequired={required}
      menuTrigger="focus"
      allowsEmptyCollection
      // Otherwise, text that was typed and not picked would vanish, and the form be sent without it.
      allowsCustomValue
      validate={() => (isPicked ? null : common('pickFromList'))}
      onOpenChange={setIsOpen}
      onInputChange={(text) => {
        if (text === '') pick(null);
        else setTyped(text);
      }}
      onChange={(id) => {
        const choice = choices.find((each) => each.id === id);
        if (choice) pick(choice);
        else if (clearsOnPick) setChosen(null);
      }}
    >
      <Label>{label}</Label>
      <div>
        <Input placeholder={placeholder} />
        <Button aria-label={common('showChoices')}>▾</Button>
        {name !== undefined && <input type="hidden" name={name} value={chosen?.id ?? ''} />}
      </div>
      <FieldError className="invalid" />
      <Popover className="choices" maxHeight={320}>
        <ListBox<Choice>>
          {(choice) => (
            <ListBoxItem textValue={choice.name}>
              {choice.name} {choice.detail && <span className="muted">{choice.detail}</span>}
            </ListBoxItem>
          )}
        </ListBox>
        {remark && <p className="muted">{remark}</p>}
      </Popover>
    </ComboBox>
  );
}

interface ListProps extends Pick<Props, 'label' | 'search' | 'placeholder'> {
  /** In a form, the field that gets the chosen ids: read it with `list`. */
  readonly name: string;
  readonly defaultValue?: readonly Choice[];
}

/** Picks any number of records. */
export function ListPicker({ name, defaultValue = [], ...picker }: ListProps): ReactNode {
  const [chosen, setChosen] = useState(defaultValue);
  const without = (choice: Choice) => chosen.filter(({ id }) => id !== choice.id);
  return (
    <div className="stack">
      <Picker
        {...picker}
        clearsOnPick
        onPick={(choice) => {
          if (choice) setChosen([...without(choice), choice]);
        }}
      />
      <ul className="chips">
        {chosen.map((choice) => (
          <li key={choice.id}>
            <input type="hidden" name={name} value={choice.id} />
            <button
              type="button"
              aria-label={common('removeNamed', { name: choice.name })}
              onClick={() => {
                setChosen(without(choice));
              }}
            >
              {choice.name} ✕
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
