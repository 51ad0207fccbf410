// SoftHSMv2, with the traits of other modules that VENDOR_TRAITS names. Each login adds its kind of user to VENDOR_LOG.
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CK_PTR *
#define CK_DECLARE_FUNCTION(type, name) type name
#define CK_DECLARE_FUNCTION_POINTER(type, name) type(*name)
#define CK_CALLBACK_FUNCTION(type, name) type(*name)
#define NULL_PTR 0
#include "pkcs11.h"

#define FOREIGN_SLOT 0x7ffffff1

static CK_FUNCTION_LIST real, wrapped;

static int has(const char *trait) { return strstr(getenv("VENDOR_TRAITS"), trait) != NULL; }

// Refuses the first and the third call of the function that it stands in.
#define THROTTLE                                                                                                       \
  static int calls;                                                                                                    \
  if (has("throttled") && (++calls == 1 || calls == 3)) return CKR_DEVICE_ERROR

static CK_ATTRIBUTE *named(CK_ATTRIBUTE *list, CK_ULONG count, CK_ATTRIBUTE_TYPE type) {
  for (CK_ULONG index = 0; index < count; index++)
    if (list[index].type == type) return &list[index];
  return NULL;
}

static void pad_with_nul(CK_UTF8CHAR *text, size_t size) {
  while (size > 0 && text[size - 1] == ' ') text[--size] = 0;
}

static CK_RV get_slot_list(CK_BBOOL present, CK_SLOT_ID *slots, CK_ULONG *count) {
  if (!has("foreign-card") && !has("broken-reader")) return real.C_GetSlotList(present, slots, count);
  if (slots) *slots++ = FOREIGN_SLOT, --*count;
  CK_RV result = real.C_GetSlotList(present, slots, count);
  ++*count;
  return result;
}

static CK_RV get_token_info(CK_SLOT_ID slot, CK_TOKEN_INFO *info) {
  THROTTLE;
  if (slot == FOREIGN_SLOT) return has("foreign-card") ? CKR_TOKEN_NOT_RECOGNIZED : CKR_GENERAL_ERROR;
  CK_RV result = real.C_GetTokenInfo(slot, info);
  if (has("nul-padding")) pad_with_nul(info->label, sizeof info->label), pad_with_nul(info->model, sizeof info->model);
  return result;
}

static CK_RV open_session(CK_SLOT_ID slot, CK_FLAGS flags, void *data, CK_NOTIFY notify, CK_SESSION_HANDLE *session) {
  THROTTLE;
  if (has("no-read-only") && !(flags & CKF_RW_SESSION)) return CKR_ARGUMENTS_BAD;
  return real.C_OpenSession(slot, flags, data, notify, session);
}

static CK_RV login(CK_SESSION_HANDLE session, CK_USER_TYPE user, CK_UTF8CHAR *pin, CK_ULONG length) {
  FILE *log = fopen(getenv("VENDOR_LOG"), "a");
  fputs(user == CKU_USER ? "user\n" : "key\n", log);
  fclose(log);
  if (has("login-fails")) return CKR_DEVICE_ERROR;
  if (has("other-key-pin") && user == CKU_CONTEXT_SPECIFIC) return CKR_PIN_INCORRECT;
  return real.C_Login(session, user, pin, length);
}

static CK_RV find_objects(CK_SESSION_HANDLE session, CK_OBJECT_HANDLE *objects, CK_ULONG most, CK_ULONG *count) {
  THROTTLE;
  return real.C_FindObjects(session, objects, most, count);
}

static CK_RV get_attribute(CK_SESSION_HANDLE session, CK_OBJECT_HANDLE object, CK_ATTRIBUTE *one, CK_ULONG count) {
  THROTTLE;
  if (has("label-fails") && one->type == CKA_LABEL) return CKR_DEVICE_MEMORY;
  if (has("point-fails") && one->type == CKA_EC_POINT) return CKR_DEVICE_REMOVED;
  if (has("no-exponent") && one->type == CKA_PUBLIC_EXPONENT) return CKR_ATTRIBUTE_TYPE_INVALID;
  int padded = has("nul-padding") && one->type == CKA_LABEL, raw = has("raw-point") && one->type == CKA_EC_POINT;
  if (!padded && !raw) return real.C_GetAttributeValue(session, object, one, count);
  CK_BYTE value[256] = {0};
  CK_ATTRIBUTE whole = {one->type, value, sizeof value};
  CK_RV result = real.C_GetAttributeValue(session, object, &whole, 1);
  if (result != CKR_OK) return result;
  one->ulValueLen = padded ? 40 : whole.ulValueLen - 2;
  if (one->pValue) memcpy(one->pValue, value + (padded ? 0 : 2), one->ulValueLen);
  return CKR_OK;
}

static CK_RV sign(CK_SESSION_HANDLE session, CK_BYTE *data, CK_ULONG length, CK_BYTE *signature, CK_ULONG *size) {
  THROTTLE;
  return has("sign-fails") ? CKR_DEVICE_ERROR : real.C_Sign(session, data, length, signature, size);
}

static CK_RV generate(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_ATTRIBUTE *open, CK_ULONG open_count,
                      CK_ATTRIBUTE *secret, CK_ULONG secret_count, CK_OBJECT_HANDLE *open_key,
                      CK_OBJECT_HANDLE *secret_key) {
  THROTTLE;
  CK_ATTRIBUTE *private = named(open, open_count, CKA_PRIVATE);
  int is_open = private && !*(CK_BBOOL *)private->pValue;
  if (has("refuses-open") && is_open) return CKR_ATTRIBUTE_VALUE_INVALID;
  if (has("needs-open") && !is_open) return CKR_TEMPLATE_INCONSISTENT;
  if (has("short-id") && named(secret, secret_count, CKA_ID)->ulValueLen != 2) return CKR_ATTRIBUTE_VALUE_INVALID;
  if (has("own-template")) return CKR_TEMPLATE_INCONSISTENT;
  if (has("cuts-id")) named(open, open_count, CKA_ID)->ulValueLen = named(secret, secret_count, CKA_ID)->ulValueLen = 2;
  CK_RV result = real.C_GenerateKeyPair(session, mechanism, open, open_count, secret, secret_count, open_key, secret_key);
  return has("answer-lost") ? CKR_DEVICE_ERROR : result;
}

CK_RV C_GetFunctionList(CK_FUNCTION_LIST **list) {
  CK_C_GetFunctionList get = (CK_C_GetFunctionList)dlsym(dlopen(SOFTHSM, RTLD_NOW), "C_GetFunctionList");
  CK_RV result = get(list);
  wrapped = real = **list;
  wrapped.C_GetSlotList = get_slot_list;
  wrapped.C_GetTokenInfo = get_token_info;
  wrapped.C_OpenSession = open_session;
  wrapped.C_Login = login;
  wrapped.C_FindObjects = find_objects;
  wrapped.C_GetAttributeValue = get_attribute;
  wrapped.C_Sign = sign;
  wrapped.C_GenerateKeyPair = generate;
  *list = &wrapped;
  return result;
}
