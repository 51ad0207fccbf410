# The Perl peer: two queries and one signature for each zone, and no chain. Prints the zones whose DS does not match.
use strict;
use warnings;
use Net::DNS;
use Net::DNS::SEC;
use Net::DNS::SEC::Keyset;

my ($parent, $child) = map { Net::DNS::Resolver->new(nameservers => [shift], dnssec => 1, recurse => 0) } 1 .. 2;
while (my $zone = <>) {
    chomp $zone;
    my $keyset = Net::DNS::SEC::Keyset->new($child->send($zone, 'DNSKEY')) or die Net::DNS::SEC::Keyset->keyset_err;
    my @ds = grep { $_->type eq 'DS' } $parent->send($zone, 'DS')->answer;
    my $matches = grep { my $key = $_; $key->sep && grep { $_->verify($key) } @ds } $keyset->keys;
    print "$zone\n" unless $matches;
}
