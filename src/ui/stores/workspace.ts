import { create } from 'zustand';
import { EMPTY_WORKSPACE, type Workspace } from '../../worker/workspace.ts';

/** The user's inputs. Whatever is set here is kept across reloads, saved and shared. */
export const useWorkspace = create<Workspace>(() => EMPTY_WORKSPACE);
