/** FileType's nested class. */
import { MessageParameters } from '../../../generated/ts/core/file_type_parts.js';
import { FileType } from '../../../generated/ts/core/files.js';

type Parameters = MessageParameters;
type ParametersClass = typeof MessageParameters;

declare module '../../../generated/ts/core/files.js' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to declare statics from outside
  namespace FileType {
    const MessageParameters: ParametersClass;
    type MessageParameters = Parameters;
  }
}

Object.assign(FileType, { MessageParameters });
