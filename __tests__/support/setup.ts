import { removeFolders } from './folders.ts';

afterAll(removeFolders);
