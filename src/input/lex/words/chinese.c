/* Chinese, simplified and traditional. */
#include "input/lex/vocabulary.h"

const struct spellings chinese_words[] = {
    {TOKEN_MOD, "模|关于模|關於模|对模|"},
    {TOKEN_EQUALS, "同余于|同餘於|"},
    {TOKEN_ITS_INVERSE, "的逆|的逆元|的乘法逆元|的模逆元|的乘率|"},
    {TOKEN_ITS_GCD, "的最大公约数|的最大公因数|的最大公因子|的最大公約數|的最大公因數|的等数|"},
    {TOKEN_LESS, "小于|小於|少于|不到|不足|"},
    {TOKEN_AT_MOST, "不大于|不大於|不超过|不超過|至多|小于等于|小于或等于|"},
    {TOKEN_MORE, "大于|大於|多于|超过|超過|"},
    {TOKEN_AT_LEAST, "不小于|不小於|不少于|大于等于|大于或等于|"},
    {TOKEN_DIVIDED_BY, "除以|"},
    {TOKEN_LEAVES,
     "余|餘|余数是|余数为|余数|的余数是|的余数为|餘數是|餘數為|剩|賸|剩下|则余|则剩|还剩|时余|"
     "后余|"},
    {TOKEN_BY, "被|用|"},
    {TOKEN_DIVIDE, "除|去除|"},
    {TOKEN_COUNTED, "数之|數之|"},
    {TOKEN_BETWEEN, "在|介于|"},
    {TOKEN_TO, "到|至|与|與|"},
    {TOKEN_OR_FEWER, "以内|以內|之内|"},
    {TOKEN_DIGITS, "位数|位數|位正整数|位的|"},
    {TOKEN_NONNEGATIVE, "非负|非負|"},
    {TOKEN_AND, "且|并且|並且|而且|和|又|而|"},
    {TOKEN_ASK, "求|解|求解|计算|計算|求出|"},
    {TOKEN_LINK, "满足|滿足|使得|使|"},
    {TOKEN_NUMBERING, "第|例|例题|习题|習題|练习|練習|问题|题目|"},
    {TOKEN_SYSTEM, "方程组|方程組|同余方程组|同餘方程組|同余式组|同余组|联立|聯立|同时|"},
    {TOKEN_SYSTEMS, "各方程组|各同余方程组|每个方程组|"},
    {TOKEN_TOGETHER, "孙子定理|孫子定理|中国剩余定理|大衍总数术|"},
    {TOKEN_EACH, "各|分别|每个|"},
    {TOKEN_POSITIVE, "正整数|正整數|正整数解|自然数|"},
    {TOKEN_GCD, "最大公因数|最大公约数|最大公約數|"},
    {TOKEN_SUBJECT, "一个数|一個數|一数|某数|某數|这个数|這個數|此数|数|數|它|整数|整數|"
                    "整数解|的解|最小解|"},
    {TOKEN_FILLER,
     "不定方程|二元|"
     "有|今有|一个|一個|一次|同余|同餘|同余方程|同余式|方程|组|最小|至少|最少|是|为|為|多少|"
     "几|几何|幾何|的|问|問|如果|若|那么|则|已知|下列|以下|之间|之間|题|題|要求|不知其数|"
     "不知其數|剩余定理|其余|求一术|求一術|不用|不要|"},
    {TOKEN_HEADING, "作业|作業|测验|試卷|试卷|章|节|節|页|頁|年|月|日|分|班|年级|"},
    {TOKEN_CONDITION,
     "偶数|偶數|奇数|奇數|倍|整除|质数|質數|素数|素數|平方|最大|最多|负|負|多少个|几个解|"
     "个数是|之和|分之|以上|以下的数|最接近|逆元|第二小|恰尽|适尽|適盡|无余|万|亿|"},
    {TOKEN_NOT, "不|非|或|"},
    {TOKEN_END, NULL},
};
