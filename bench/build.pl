# The Perl peer for building: signs and writes the keyset of each zone that has key files in a folder.
use strict;
use warnings;
use Net::DNS;
use Net::DNS::SEC;
use Net::DNS::SEC::Keyset;
use Net::DNS::ZoneFile;

my ($folder, $out) = @ARGV;
my %keys;
push @{ $keys{ $_->owner } }, $_ for map { Net::DNS::ZoneFile->new($_)->read } glob "$folder/K*.key";
for my $set (values %keys) {
    my $keyset = Net::DNS::SEC::Keyset->new($set, $folder) or die Net::DNS::SEC::Keyset->keyset_err;
    $keyset->writekeyset($out);
}
