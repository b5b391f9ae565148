import type { TextDeclaration } from '../../calls/declare';
import { declareClass } from './declare-class';

/** A thread that creates its own high-level mailbox. `receive` is the body of `DoForever`. */
function declareMailboxThread(
  name: string,
  mailbox: string,
  hookParameters: string,
  receive: string,
  plumbing = '',
): TextDeclaration {
  return declareClass({
    syntax: `class ${name} : public CIThread {
public:
    DWORD Create(char *pszName, char *pszMbx, BYTE byPrio, DWORD dwStack = 4096, BOOLEAN bGo = TRUE);
    virtual BOOLEAN DoForever();
    virtual int ExitInstance();
    virtual BOOLEAN OnReceive(${hookParameters});
protected:
    ${mailbox} m_Mbx;
};`,
    plumbing: `${plumbing}
    DWORD CreateExchange() override { return m_Mbx.Create(m_cExchangeName); }`,
    members: `
inline DWORD ${name}::Create(const char *pszName, const char *pszMbx, BYTE byPrio, DWORD dwStack, BOOLEAN bGo)
{
    return CreateWithExchange(pszName, pszMbx, byPrio, dwStack, bGo);
}

inline BOOLEAN ${name}::DoForever()
{${receive}
}

inline int ${name}::ExitInstance() { m_Mbx.Detach(); return 0; }
inline BOOLEAN ${name}::OnReceive(${hookParameters}) { return TRUE; }`,
  });
}

export const ciDataMbxThread = declareMailboxThread(
  'CIDataMbxThread',
  'CIDataMbx',
  'BYTE *pBuffer, WORD wLen',
  `
    alignas(8) BYTE buffer[128];
    WORD length = m_Mbx.Receive(buffer);
    bool isEmptyMessage = length == 0 && m_Mbx.GetHandle() != NULL_RTHANDLE && GetLastRtError() == E_OK;
    return (length > 0 || isEmptyMessage) && OnReceive(buffer, length);`,
);

export const ciObjectMbxThread = declareMailboxThread(
  'CIObjectMbxThread',
  'CIObjectMbx',
  'CIObject *pObject, CIObject *pReply',
  `
    RTHANDLE hReply = NULL_RTHANDLE;
    RTHANDLE hObject = ReceiveRtHandle(m_Mbx.GetHandle(), WAIT_FOREVER, &hReply);
    if (hObject == BAD_RTHANDLE) return NoteResult(false), FALSE;
    RtppReceived object(hObject), reply(hReply);
    return OnReceive(&object, hReply == NULL_RTHANDLE ? NULL : &reply);`,
  `
    /* Takes the type of whatever it wraps, so that it can be assigned to an object of that class. */
    struct RtppReceived : CIObject {
        explicit RtppReceived(RTHANDLE h)
        {
            m_wType = TypeOfHandle(h, &m_kind);
            if (m_wType != INVALID_TYPE) m_hRTObject = h;
        }
    };`,
);

export const ciLLMbxThread = declareClass({
  syntax: `class CILLMbxThread : public CIThread {
public:
    DWORD Create(char *pszName, CILLMbx *pMbx, DWORD dwMsgSize,
                 BYTE byPrio, DWORD dwStack = 4096, BOOLEAN bGo = TRUE);
    virtual BOOLEAN DoForever();
    virtual int ExitInstance();
    virtual BOOLEAN OnReceive(BYTE *pBuffer, DWORD dwLen);
protected:
    CILLMbx *m_pMbx = NULL;
};`,
  plumbing: `
    DWORD CreateExchange() override { return (m_pArea = malloc(m_dwMsgSize)) ? E_OK : E_MEM; }
    void FreeBuffer() { free(m_pArea); m_pArea = NULL; }
    /* The lock keeps a message from arriving in the freed buffer. */
    void DeleteRtObject(RTHANDLE h) override
    {
        knStopRtScheduler();
        FreeBuffer();
        DeleteRtThread(h);
        knStartRtScheduler();
    }`,
  members: `
inline DWORD CILLMbxThread::Create(const char *pszName, CILLMbx *pMbx, DWORD dwMsgSize, BYTE byPrio, DWORD dwStack, BOOLEAN bGo)
{
    CIObject::Detach();
    if (!pMbx || dwMsgSize < pMbx->m_dwMsgSize) return NoteStatus(E_PARAM);
    m_pMbx = pMbx;
    m_dwMsgSize = dwMsgSize;
    return CIThread::Create(pszName, byPrio, dwStack, bGo);
}

/* Senders share the mailbox object and its status, so the thread asks the kernel itself. */
inline BOOLEAN CILLMbxThread::DoForever()
{
    if (m_pMbx->IsDetached()) return NoteStatus(E_EXIST), FALSE;
    DWORD length = 0;
    if (NoteResult(knWaitForRtData(m_pMbx->m_hLLObject, m_pArea, &length, KN_WAIT_FOREVER)) != E_OK) return FALSE;
    return OnReceive((BYTE *)m_pArea, length);
}

inline int CILLMbxThread::ExitInstance() { FreeBuffer(); return 0; }
inline BOOLEAN CILLMbxThread::OnReceive(BYTE *, DWORD) { return TRUE; }`,
});
