// named listens only on addresses that an interface has, though Linux lets anyone bind all of 127.0.0.0/8.
// Preloaded into the lab's named, this lists the lab's addresses, so the tests need no privilege to add them.
#include <arpa/inet.h>
#include <cstdlib>
#include <ifaddrs.h>
#include <net/if.h>
#include <sstream>

extern "C" int getifaddrs(ifaddrs **list) noexcept {
  *list = nullptr;
  std::istringstream addresses(getenv("LAB_ADDRESSES"));
  for (std::string text; addresses >> text;) {
    auto *address = new sockaddr_in{AF_INET, 0, {inet_addr(text.c_str())}};
    auto *mask = new sockaddr_in{AF_INET, 0, {INADDR_BROADCAST}};
    *list = new ifaddrs{*list, const_cast<char *>("lo"), IFF_UP | IFF_LOOPBACK, reinterpret_cast<sockaddr *>(address), reinterpret_cast<sockaddr *>(mask)};
  }
  return 0;
}

extern "C" void freeifaddrs(ifaddrs *) noexcept {}
