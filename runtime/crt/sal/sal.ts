import { declareIncludes, declareMacro, type Declarations } from '../../calls/declare';
import { BASE_HEADER } from '../corecrt/base-types';

const PLAIN = `_In_ _In_opt_ _In_z_ _In_opt_z_ _Out_ _Out_opt_ _Inout_ _Inout_opt_ _Inout_z_ _Outptr_ _Outptr_opt_
  _Outptr_result_maybenull_ _Ret_maybenull_ _Ret_notnull_ _Ret_z_ _Check_return_ _Must_inspect_result_ _Null_terminated_
  _Printf_format_string_ _Scanf_format_string_ _Use_decl_annotations_ _Post_invalid_ _Frees_ptr_opt_ _Reserved_`;

const WITH_ARGUMENTS = `_In_reads_ _In_reads_opt_ _In_reads_z_ _In_reads_bytes_ _In_reads_bytes_opt_ _In_range_ _Out_writes_
  _Out_writes_opt_ _Out_writes_z_ _Out_writes_to_ _Out_writes_bytes_ _Out_writes_bytes_opt_ _Out_writes_bytes_to_
  _Inout_updates_ _Inout_updates_z_ _Inout_updates_bytes_ _Field_size_ _Field_size_bytes_ _Success_ _When_
  _Analysis_assume_`;

function vanishing(names: string, parameters: string): Declarations {
  return names
    .split(/\s+/)
    .map((name) => declareMacro({ name, headers: ['sal.h'], definition: `#define ${name}${parameters}` }));
}

// Source annotations mean something only to the code analyzer. Every header brings them in, as on Windows.
export const declarations: Declarations = [
  declareIncludes(BASE_HEADER, ['sal.h']),
  vanishing(PLAIN, ''),
  vanishing(WITH_ARGUMENTS, '(...)'),
];
