import type { TextDeclaration } from '../../calls/declare';
import { IRQ_COUNT } from '../interrupts/interrupt-line';
import { declareClass } from './declare-class';

const LEVEL_CASES = Array.from({ length: IRQ_COUNT }, (_, irq) => `case IRQ${irq}_LEVEL: return &installed[${irq}];`);

export const ciIntHandler = declareClass({
  syntax: `class CIIntHandler : public CIObject {
public:
    CIIntHandler();
    DWORD Create(WORD wLevel);
    virtual void OnInterrupt();
    DWORD Enable(BOOLEAN bState = TRUE);
protected:
    WORD m_wLevel;
};`,
  plumbing: `
    friend class CIIntThread;
    /* A plain handler gets no argument, so it finds its object by level. Null for a bad level. */
    static CIIntHandler **SlotOfLevel(WORD level);
    static void RunRtHandler();
    void DeleteRtObject(RTHANDLE) override
    {
        ResetRtInterruptHandler(m_wLevel);
        *SlotOfLevel(m_wLevel) = NULL;
    }`,
  members: `
inline CIIntHandler::CIIntHandler() : m_wLevel(BAD_LEVEL) { m_kind = RtppHandler; }
inline void CIIntHandler::OnInterrupt() {}

inline CIIntHandler **CIIntHandler::SlotOfLevel(WORD level)
{
    static CIIntHandler *installed[${IRQ_COUNT}];
    switch (level) {
    ${LEVEL_CASES.join('\n    ')}
    default: return NULL;
    }
}

inline void CIIntHandler::RunRtHandler()
{
    WORD level = GetRtInterruptLevel();
    knStopRtScheduler();
    (*SlotOfLevel(level))->OnInterrupt();
    SignalEndOfRtInterrupt(level);
    knStartRtScheduler();
}

inline DWORD CIIntHandler::Create(WORD wLevel)
{
    CIObject::Detach();
    CIIntHandler **slot = SlotOfLevel(wLevel);
    if (!slot) return NoteStatus(E_PARAM);
    if (*slot) return NoteStatus(E_CONTEXT);
    /* The first interrupt may come before the call returns. */
    *slot = this;
    m_hLLObject = m_wLevel = wLevel;
    m_hRTObject = BAD_RTHANDLE;
    DWORD status = NoteResult(SetRtInterruptHandler(wLevel, 0, (LPPROC)RunRtHandler));
    if (status == E_OK) {
        m_bOwner = TRUE;
    } else {
        *slot = NULL;
        m_hRTObject = NULL_RTHANDLE;
    }
    return status;
}

inline DWORD CIIntHandler::Enable(BOOLEAN bState)
{
    if (IsDetached()) return NoteStatus(E_EXIST);
    return NoteResult(bState ? EnableRtInterrupt(m_wLevel) : DisableRtInterrupt(m_wLevel));
}`,
});

interface Forwarding {
  name: string;
  /** The class of the low-level object, and the name of the parameter that points to one. */
  target: string;
  parameter: string;
  hook: string;
  hookBody: string;
}

/** A handler that passes each interrupt on to a low-level object. */
function declareForwardingHandler({ name, target, parameter, hook, hookBody }: Forwarding): TextDeclaration {
  return declareClass({
    syntax: `class ${name} : public CIIntHandler {
public:
    DWORD Create(WORD wLevel, ${target} *${parameter});
    virtual void ${hook}();
protected:
    ${target} *m_${parameter} = NULL;
};`,
    plumbing: `
    void OnInterrupt() override { ${hook}(); }`,
    members: `
inline DWORD ${name}::Create(WORD wLevel, ${target} *${parameter})
{
    CIObject::Detach();
    if (!${parameter} || ${parameter}->GetHandle() == NULL_RTHANDLE) return NoteStatus(E_PARAM);
    m_${parameter} = ${parameter};
    return CIIntHandler::Create(wLevel);
}

inline void ${name}::${hook}() { ${hookBody} }`,
  });
}

export const ciLLIntSemaphoreHandler = declareForwardingHandler({
  name: 'CILLIntSemaphoreHandler',
  target: 'CILLSemaphore',
  parameter: 'pSem',
  hook: 'Release',
  hookBody: 'm_pSem->Release();',
});

export const ciLLIntMbxHandler = declareForwardingHandler({
  name: 'CILLIntMbxHandler',
  target: 'CILLMbx',
  parameter: 'pMbx',
  hook: 'Send',
  hookBody: 'static BYTE zero; m_pMbx->Send(&zero, 1);',
});
