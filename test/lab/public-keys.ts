// Public keys of example.test. and their DS records, as dnssec-keygen and dnssec-dsfromkey of BIND 9.18 printed them.

export const KSK = {
  record:
    'example.test. IN DNSKEY 257 3 13 qKsjrPxjCcIW53VhUGI6rPteVy/rqqQP0eEJI5ZpwPx8cTdzEPOmM2yW 1JERr3OCXJjQIDyx8tyAPWBa2ZUbHw==',
  ds: 'example.test. IN DS 26000 13 2 51723F3084BC9C7679CD494F3BD434FFF23436762AA180E84A75255A2C5E20E9',
};

export const SECOND_KSK = {
  record:
    'example.test. IN DNSKEY 257 3 13 32L2vcFvlUCH6/QjQDPcMxOubUEQCs+peqJMaEpRYzHr++8uuQLQFRyh YV5NYRQc+S7gIcHyPC2yQdEyT1HaEQ==',
  ds: 'example.test. IN DS 26255 13 2 118D608D1707562F21F76F82282C1A57CE0473872D6911BDA39690EBC9A56E10',
};

export const ZSK = {
  record:
    'example.test. IN DNSKEY 256 3 13 kGMDSQ3Atf7DHare3RCI+htW/XPZwB2703NegmOR7+XROg5lhNrP0LOL U0LbfUbDLbYufpPkouBau5NVa0eqlA==',
  ds: 'example.test. IN DS 47476 13 2 FA507D650060776464D61EE1EC8B7A13B164690E64C1C1C095BB8E7DD6B4196F',
};

export const RSA_ZSK = {
  record:
    'example.test. IN DNSKEY 256 3 8 AwEAAdlVGoMybD6tyM05PBdA+I2CxYfqQkXU0fiDlOYGmMFQhX1AzZmR EnJc7o8wDCv62d4MKq6cyCnT9Q3miPw4r6RZ13KzC2Y85EixQn6eDiBj zNZXS1g106iymkEaD66b0Icw5dsMSZ4+SRaWdk1ewHSO5wA6oJ1w+qwt tXzDM3Rl',
  ds: 'example.test. IN DS 15816 8 2 EE2D6C41A5F4E55131064370CB5489C005298A072872BD891756AA3ABD5F9A3E',
};

/** The whole .key file of `KSK`. */
export const KSK_FILE = `; This is a key-signing key, keyid 26000, for example.test.
; Created: 20261225000447 (Fri Dec 25 00:04:47 2026)
; Publish: 20261225000447 (Fri Dec 25 00:04:47 2026)
; Activate: 20261225000447 (Fri Dec 25 00:04:47 2026)
${KSK.record}
`;
