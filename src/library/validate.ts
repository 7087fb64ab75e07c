import validateCatalog from '../../generated/validate-catalog.cjs';
import validatePack from '../../generated/validate-pack.cjs';
import type { Document } from '../input/origin.js';
import { validate } from '../input/validate.js';
import type { CatalogDocument, PackDocument } from './library.js';

export const asPack = (document: Document): PackDocument => validate(validatePack, document);
export const asCatalog = (document: Document): CatalogDocument => validate(validateCatalog, document);
