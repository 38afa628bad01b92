/* Prints how the C compiler lays out the types that the bindings share with StormLib. */
#include <stddef.h>
#include <stdio.h>

#include <StormLib.h>

#define SCALAR(type) printf("%s size %zu align %zu\n", #type, sizeof(type), _Alignof(type))
#define STRUCT(type) printf("%s size %zu\n", #type, sizeof(type))
#define MEMBER(type, member) \
    printf("%s.%s offset %zu size %zu\n", #type, #member, offsetof(type, member), sizeof(((type *)0)->member))

int main(void) {
    SCALAR(bool);
    SCALAR(TCHAR);
    SCALAR(DWORD);
    SCALAR(LCID);
    SCALAR(SFileInfoClass);
    SCALAR(size_t);
    SCALAR(unsigned long);
    SCALAR(ULONGLONG);
    SCALAR(HANDLE);

    STRUCT(SFILE_FIND_DATA);
    MEMBER(SFILE_FIND_DATA, cFileName);
    MEMBER(SFILE_FIND_DATA, szPlainName);
    MEMBER(SFILE_FIND_DATA, dwHashIndex);
    MEMBER(SFILE_FIND_DATA, dwBlockIndex);
    MEMBER(SFILE_FIND_DATA, dwFileSize);
    MEMBER(SFILE_FIND_DATA, dwFileFlags);
    MEMBER(SFILE_FIND_DATA, dwCompSize);
    MEMBER(SFILE_FIND_DATA, dwFileTimeLo);
    MEMBER(SFILE_FIND_DATA, dwFileTimeHi);
    MEMBER(SFILE_FIND_DATA, lcLocale);

    STRUCT(SFILE_CREATE_MPQ);
    MEMBER(SFILE_CREATE_MPQ, cbSize);
    MEMBER(SFILE_CREATE_MPQ, dwMpqVersion);
    MEMBER(SFILE_CREATE_MPQ, pvUserData);
    MEMBER(SFILE_CREATE_MPQ, cbUserData);
    MEMBER(SFILE_CREATE_MPQ, dwStreamFlags);
    MEMBER(SFILE_CREATE_MPQ, dwFileFlags1);
    MEMBER(SFILE_CREATE_MPQ, dwFileFlags2);
    MEMBER(SFILE_CREATE_MPQ, dwFileFlags3);
    MEMBER(SFILE_CREATE_MPQ, dwAttrFlags);
    MEMBER(SFILE_CREATE_MPQ, dwSectorSize);
    MEMBER(SFILE_CREATE_MPQ, dwRawChunkSize);
    MEMBER(SFILE_CREATE_MPQ, dwMaxFileCount);
    return 0;
}
